"""Times Bezout beside its peers and checks that the answers agree."""
