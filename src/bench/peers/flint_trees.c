/* Prints the number of spanning trees: FLINT's proven determinant of the grounded Laplacian, with every core on offer. */
#include <flint/fmpz_mat.h>
#include <unistd.h>

#include "links.h"

static void add(fmpz_mat_t matrix, long row, long column, long value) {
    if (row < matrix->r && column < matrix->c) {
        fmpz_add_si(fmpz_mat_entry(matrix, row, column), fmpz_mat_entry(matrix, row, column), value);
    }
}

int main(int argc, char **argv) {
    Group group = read_group(argc, argv);
    flint_set_num_threads(sysconf(_SC_NPROCESSORS_ONLN));
    fmpz_mat_t laplacian;
    fmpz_mat_init(laplacian, group.node_count - 1, group.node_count - 1);
    for (Link *link = group.links; link < group.links + group.link_count; link++) {
        add(laplacian, link->from, link->from, 1);
        add(laplacian, link->to, link->to, 1);
        add(laplacian, link->from, link->to, -1);
        add(laplacian, link->to, link->from, -1);
    }
    fmpz_t count;
    fmpz_init(count);
    fmpz_mat_det(count, laplacian);
    fmpz_print(count);
    putchar('\n');
    return 0;
}
