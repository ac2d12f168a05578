"""A long seeded comparison of the Python package with FLINT and PARI."""
