// One real problem for each kind of user.

export interface Example {
  user: string;
  title: string;
  command: string;
  words: string[];
}

export const GALLERY: Example[] = [
  {
    user: "Student",
    title: "Solve a linear system, step by step",
    command: "solve",
    words: ["[2 1 -1; -3 -1 2; -2 1 2]", "[8; -11; -3]", "--ring", "Q", "--steps"],
  },
  {
    user: "Teacher",
    title: "For which m does the rank drop?",
    command: "rank",
    words: ["[m 1 1; 1 m 1; 1 1 m]", "--cases"],
  },
  {
    user: "Number theorist",
    title: "The class group of Q(√−21), from relations among the primes over 2, 3, 5 and 7",
    command: "group",
    words: ["[2 0 0 0; 0 2 0 0; 0 0 2 0; 1 1 1 0; 0 1 0 1]", "--generators"],
  },
  {
    user: "Topologist",
    title: "The homology of the projective plane, on six vertices",
    command: "homology",
    words: ["1 2 3\n1 3 4\n1 4 5\n1 5 6\n1 2 6\n2 3 5\n2 4 5\n2 4 6\n3 4 6\n3 5 6\n"],
  },
  {
    user: "Control engineer",
    title: "The poles and the hidden unstable zero of Rosenbrock's plant",
    command: "mcmillan",
    words: ["[1/(s+1), 2/(s+3); 1/(s+1), 1/(s+1)]", "--plot", "1"],
  },
  {
    user: "Coding theorist",
    title: "The Hamming code, from its parity checks",
    command: "kernel",
    words: ["1 0 1 0 1 0 1\n0 1 1 0 0 1 1\n0 0 0 1 1 1 1\n", "--ring", "GF(2)"],
  },
];
