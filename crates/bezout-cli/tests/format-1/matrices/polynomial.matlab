% bezout ring: GF(7)[x]
str2sym('[x^2 + 1, 3; 0, 6*x]')
