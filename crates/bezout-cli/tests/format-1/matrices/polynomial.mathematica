(* bezout ring: GF(7)[x] *)
{{x^2 + 1, 3},
 {0, 6*x}}
