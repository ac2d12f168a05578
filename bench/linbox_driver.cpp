// Usage: linbox_driver JOB ROWS COLS < entries. Prints the seconds of computation, then the answer.
#include <linbox/linbox-config.h>
#include <linbox/matrix/dense-matrix.h>
#include <linbox/solutions/smith-form.h>

#include <algorithm>
#include <chrono>
#include <iostream>
#include <string>

using Integers = Givaro::ZRing<Givaro::Integer>;
using Clock = std::chrono::steady_clock;

static int smith(size_t rows, size_t cols) {
    Integers ring;
    LinBox::DenseMatrix<Integers> a(ring, rows, cols);
    for (size_t i = 0; i < rows; i++)
        for (size_t j = 0; j < cols; j++) std::cin >> a.refEntry(i, j);

    LinBox::BlasVector<Integers> diagonal(ring, std::min(rows, cols));
    auto start = Clock::now();
    LinBox::smithForm(diagonal, a);
    std::cout << std::chrono::duration<double>(Clock::now() - start).count() << '\n';
    for (const auto& entry : diagonal) std::cout << entry << '\n';
    return 0;
}

int main(int argc, char** argv) {
    if (argc == 4 && std::string(argv[1]) == "smith") return smith(std::stoul(argv[2]), std::stoul(argv[3]));
    std::cerr << "usage: linbox_driver smith ROWS COLS < entries\n";
    return 2;
}
