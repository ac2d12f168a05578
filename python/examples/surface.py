"""The homology of the Klein bottle, from a grid of triangles whose sides are glued."""

import bezout

SIDE = 4


def vertex(x: int, y: int) -> tuple[int, int]:
    """Going once around in x turns y over."""
    return x % SIDE, (-y if x == SIDE else y) % SIDE


squares = [(x, y) for x in range(SIDE) for y in range(SIDE)]
triangles = [(vertex(x, y), vertex(x + k, y + 1 - k), vertex(x + 1, y + 1)) for x, y in squares for k in (0, 1)]

for ring in ("Z", "GF(2)"):
    print(f"over {ring}:", [group.structure for group in bezout.homology(triangles, ring=ring).groups])
