#!/usr/bin/env python3
"""Prints signal.csv: two cosines, at bins 26 and 34 of 1024, in noise of variance 1."""
import math
import random


def normal(dice: random.Random) -> float:
    """By Box and Muller, from random() alone, which Python keeps the same in every release."""
    return math.sqrt(-2 * math.log(1 - dice.random())) * math.cos(2 * math.pi * dice.random())


def main() -> None:
    dice = random.Random(1024)
    print("t,value")
    for t in range(1, 901):
        clean = math.cos(2 * math.pi * 26 * t / 1024) + math.cos(2 * math.pi * 34 * t / 1024)
        print(f"{t},{clean + normal(dice):.4f}")


if __name__ == "__main__":
    main()
