# For the suites on examples/validate.

# yoda_file TABLES EDGE...: every point is 1 +- 0.1, but the first of table n is n.
yoda_file() {
    awk -v tables="$1" -v list="${*:2}" 'BEGIN {
        edges = split(list, edge)
        for (n = 1; n <= tables; n++) {
            printf "BEGIN YODA_SCATTER2D_V2 /REF/TEST/d%02d-x01-y01\nIsRef: 1\n---\n# xval\n", n
            for (i = 1; i < edges; i++) {
                half = (edge[i + 1] - edge[i]) / 2
                print edge[i] + half, half, half, i == 1 ? n : 1, 0.1, 0.1
            }
            print "END YODA_SCATTER2D_V2"
        }
    }'
}

# invent_data FOLDER: laid out like the real data.
invent_data() {
    mkdir -p "$1/h1"
    yoda_file 36 0 2 6 >"$1/h1/H1_2013_I1217865.yoda"
    yoda_file 29 -1 1 1.5 6 >"$1/h1/H1_2000_S4129130.yoda"
    printf '%s\t%s\t%s\t%s\t%s\t%s\n' q2_low q2_high pt_low pt_high sigma_pb total_pb \
        5.5 8 5 7 100 10 5.5 8 7 11 50 5 8 22 5 7 200 20 8 22 7 11 80 8 >"$1/h1/dijets.tsv"
}
