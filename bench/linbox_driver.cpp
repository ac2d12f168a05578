// Usage: linbox_driver smith ROWS COLS < entries, or linbox_driver valence FILE.sms.
// Prints the seconds of computation, then the answer.
#include <linbox/linbox-config.h>
#include <linbox/matrix/sparse-matrix.h>
#include <linbox/matrix/dense-matrix.h>
#include <linbox/solutions/smith-form.h>
// It relies on the headers above.
#include <linbox/algorithms/smith-form-valence.h>

#include <algorithm>
#include <chrono>
#include <fstream>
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

static int valence(const std::string& path) {
    Integers ring;
    std::ifstream file(path);
    LinBox::MatrixStream<Integers> stream(ring, file);
    LinBox::SparseMatrix<Integers> a(stream);

    std::vector<Givaro::Integer> diagonal;
    Givaro::Integer valence = 0, coprime = 1;
    auto start = Clock::now();
    PAR_BLOCK { LinBox::smithValence(diagonal, valence, a, path, coprime); }
    std::cout << std::chrono::duration<double>(Clock::now() - start).count() << '\n';
    for (const auto& entry : diagonal) std::cout << entry << '\n';
    return 0;
}

int main(int argc, char** argv) {
    if (argc == 4 && std::string(argv[1]) == "smith") return smith(std::stoul(argv[2]), std::stoul(argv[3]));
    if (argc == 3 && std::string(argv[1]) == "valence") return valence(argv[2]);
    std::cerr << "usage: linbox_driver smith ROWS COLS < entries, or linbox_driver valence FILE.sms\n";
    return 2;
}
