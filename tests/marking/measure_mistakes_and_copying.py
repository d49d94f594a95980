"""The figures of docs/mistakes-and-copying.md, on larger samples than the tests take."""

import random
import time
from collections import Counter
from itertools import permutations

from grader.marking import Work, find_copying
from grader.method import load_assignment
from grader.simulation import honest_work
from tests.marking.copied_classes import (
    dealt_tasks,
    misjudged,
    must_be_flagged,
    own_work,
    simulated_class,
)
from tests.marking.listed_mistakes import (
    CALCULATIONS,
    CONSTANT,
    listed_diagnoses,
    marked,
    slip_diagnoses,
    undeclared,
)


def diagnoses(name, rng):
    for _kind, answer in listed_diagnoses(load_assignment(name), rng, 20):
        yield "listed mistakes named", answer.mistake
    for kind, answer in listed_diagnoses(undeclared(name), rng, 20):
        if kind != CONSTANT:
            yield "none declared: named", answer.mistake
            yield "none declared: the right kind", answer.mistake and answer.mistake.id == kind
    for answer in slip_diagnoses(load_assignment(name), rng, 300):
        yield "slips given a cause", answer.mistake


def single_files(name, rng):
    assignment = load_assignment(name)
    tasks = [assignment.task(number) for number in assignment.variants]
    solutions = {task: honest_work(task, rng) for task in tasks}

    def flags(task, texts):
        return find_copying([Work("a", "A", task, marked(task, texts))])["a"]

    for source, task in permutations(tasks, 2):
        if source.givens != task.givens:
            found = flags(task, solutions[source])
            yield "one file: another row flagged", found
            yield "one file: that row named", found and f"t {source.variant})" in found[0].message
    for task in rng.choices(tasks, k=200):
        yield "one file: honest flagged", flags(task, own_work(task, rng))


def classes(name, rng):
    rows = len(load_assignment(name).variants)
    for label, size in (("own variants", 30), ("own variants", 200), ("shared variants", 7 * rows)):
        tasks = dealt_tasks(name, size, table_only=label == "shared variants")
        for _class in range(3):
            people = simulated_class(tasks, rng, size // 5)
            missed, accused = misjudged(people, find_copying(people.works))
            for work in people.works:
                source = people.sources.get(work.key)
                if source is None:
                    yield f"{label}: honest flagged", work.key in accused
                elif must_be_flagged(work, source):
                    yield f"{label}: copies flagged", work.key not in missed


def speed(name, rng):
    assignment = load_assignment(name)
    columns = {x.id: [row[x.id] for row in assignment.variants.values()] for x in assignment.givens}
    givens = ({key: rng.choice(values) for key, values in columns.items()} for _ in range(10_000))
    people = simulated_class([assignment.task(None, x) for x in givens], rng, 500)
    for size in (300, 3000, 10_000):
        works, start = rng.sample(people.works, size), time.process_time()
        flags = find_copying(works)
        print(f"{name}, {size} works: {time.process_time() - start:.2f} s")
    print("missed, and honest flagged:", *map(len, misjudged(people, flags)))


def main():
    for measure in (diagnoses, single_files, classes):
        hits, counts = Counter(), Counter()
        for name in CALCULATIONS:
            for label, hit in measure(name, random.Random(name)):
                hits[label, name] += bool(hit)
                counts[label, name] += 1
        for label in dict.fromkeys(label for label, _name in counts):
            keys = [key for key in counts if key[0] == label]
            shares = [hits[key] / counts[key] for key in keys]
            print(
                f"{label}: {sum(map(hits.get, keys))} of {sum(map(counts.get, keys))};",
                f"by assignment {min(shares):.1%} to {max(shares):.1%}",
                flush=True,
            )
    speed("winch-anchor", random.Random(1))


if __name__ == "__main__":
    main()
