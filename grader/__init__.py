"""Individual engineering calculations: issued, solved and marked step by step."""
