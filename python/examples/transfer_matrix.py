"""The poles, the zeros and a minimal realisation of a transfer matrix, with no tolerance to choose."""

import bezout

plant = bezout.Matrix("[(s-1)/(s+2), 4/(s+2); 4.5/(s+2), 2(s-1)/(s+2)]")

found = bezout.mcmillan(plant)
print("poles:", [(pole.value, pole.multiplicity) for pole in found.poles])
print("zeros:", [(zero.value, zero.multiplicity) for zero in found.zeros])
print("stable:", found.stable)

model = bezout.realize(plant)
print("order:", model.order)
print("gives the plant back:", bezout.transfer(model.a, model.b, model.c, model.d).transfer == plant)
