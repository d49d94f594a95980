"""Invented students, for the demo, for lint and for measuring fairness."""

from grader.simulation.works import Texts, honest_work, key_work, work_with_mistake, work_with_slip

__all__ = ["Texts", "honest_work", "key_work", "work_with_mistake", "work_with_slip"]
