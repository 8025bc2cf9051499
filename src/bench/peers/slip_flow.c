/* Prints "link flow" in lowest terms for the unit Kirchhoff flow from the last node to the first, by SLIP LU in AMD
 * order. The last node is the ground. No two links may be parallel. */
#include <SLIP_LU.h>

#include "links.h"

static void append(SLIP_matrix *triplets, long row, long column, long value) {
    triplets->i[triplets->nz] = row;
    triplets->j[triplets->nz] = column;
    triplets->x.int64[triplets->nz++] = value;
}

static SLIP_matrix *laplacian(Group group, SLIP_options *options) {
    long n = group.node_count - 1;
    SLIP_matrix *triplets, *matrix;
    long *degrees = calloc(n + 1, sizeof *degrees);
    SLIP_info status =
        SLIP_matrix_allocate(&triplets, SLIP_TRIPLET, SLIP_INT64, n, n, n + 2 * group.link_count, false, true, options);
    require(degrees && status == SLIP_OK, "allocate the matrix");
    for (Link *link = group.links; link < group.links + group.link_count; link++) {
        degrees[link->from]++;
        degrees[link->to]++;
        if (link->from < n && link->to < n) {
            append(triplets, link->from, link->to, -1);
            append(triplets, link->to, link->from, -1);
        }
    }
    for (long node = 0; node < n; node++) {
        append(triplets, node, node, degrees[node]);
    }
    require(SLIP_matrix_copy(&matrix, SLIP_CSC, SLIP_MPZ, triplets, options) == SLIP_OK, "compress the matrix");
    return matrix;
}

int main(int argc, char **argv) {
    Group group = read_group(argc, argv);
    long n = group.node_count - 1;
    SLIP_initialize();
    SLIP_options *options = SLIP_create_default_options();
    options->order = SLIP_AMD;
    SLIP_matrix *demand, *potentials;
    require(SLIP_matrix_allocate(&demand, SLIP_DENSE, SLIP_MPZ, n, 1, n, false, true, options) == SLIP_OK, "allocate");
    mpz_set_si(demand->x.mpz[0], -1);
    require(SLIP_backslash(&potentials, SLIP_MPQ, laplacian(group, options), demand, options) == SLIP_OK, "solve");

    /* SLIP LU's allocator is for its own calls only. */
    mp_set_memory_functions(NULL, NULL, NULL);
    mpq_t ground, flow;
    mpq_inits(ground, flow, NULL);
    for (Link *link = group.links; link < group.links + group.link_count; link++) {
        mpq_sub(flow, link->from < n ? potentials->x.mpq[link->from] : ground,
                link->to < n ? potentials->x.mpq[link->to] : ground);
        gmp_printf("l%ld %Qd\n", link->id, flow);
    }
    return 0;
}
