"""Each main job over shapes, sizes, entries and structures, beside FLINT and PARI."""
