#!/usr/bin/env bats
# The ways in which xFitter's files of nuclear ratios are written. The numbers are made up.
# shellcheck disable=SC2016,SC2154 # sed reads the dollars, and bats sets stderr
load common
load support/physics
load support/dis

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    glr-solve --tune hera-wide --eta-max 3 --target Pb | csrg-solve -o grid
    cat >whole-numbers <<'END'
&Data
  Reaction = 'NC e+-p'
  NDATA = 2
  NColumn = 6
  ColumnType = 2*'Bin','Dummy','Sigma',2*'Error'
  ColumnName = 'x','Q2','y','ratio','stat','uncor'
  Percent = 2*False
  DataInfo = 1., 208., 12., 1.
  CInfo = 'reduced','A1','A2','ratio'
&End
0.010 3.0 0.9 0.88 0.02 0.02
0.020 5.0 0.9 0.93 0.02 0.02
END
    dis-eval grid --data whole-numbers -o wanted
}

F2="s/e+-p/& F2/"
WITH_Y="s/'Dummy'/'Bin'/"
WITH_SQRT_S="s/12\., 1\./&, 19./; s/'A2','ratio'/&,'sqrt(S)'/"

evaluate() { dis-eval "$SHARED/grid" --data <(sed "$1" "$SHARED/whole-numbers"); }
gives_the_same() { quiet evaluate "$1" | rows | cmp - <(rows "$SHARED/wanted"); }

@test "an atomic weight counts as the nearest mass number" {
    grep '^# chi2 in quadrature: 0.38 for 2 points' "$SHARED/wanted"
    gives_the_same 's/12\./12.01/'
    gives_the_same 's/208\./207.6/; s/12\./11.9/'
    evaluate 's/208\./207.2/; s/12\./2.014/' | grep -x '# quantity: ratio 207/2'
    refuses 'mass number 7 is too light' evaluate 's/12\./6.941/'
}

@test "a ratio of F2 is one whatever y the file gives, and F2 itself is refused" {
    gives_the_same "$F2"
    gives_the_same "$F2; $WITH_Y"
    gives_the_same "$F2; $WITH_SQRT_S"
    [ "$(evaluate "$WITH_Y" | rows | cut -d ' ' -f 3 | xargs)" = '0.9 0.9' ]
    [ "$(evaluate "$WITH_SQRT_S" | rows | cut -d ' ' -f 3 | xargs)" = '0.831025 0.692521' ]
    refuses "reaction 'NC e.-p F2' cannot be used" evaluate "$F2; s/208.*/1., 0., 0./"
    refuses "reaction 'NC e.-p FL' cannot be used" evaluate 's/e+-p/& FL/'
}

@test "a ratio need not be of reduced cross sections" {
    gives_the_same 's/= 1\./= 0./'
}

@test "a row may end in a comment of Fortran's" {
    gives_the_same '$s/$/  !> measured in 2 runs/'
}

@test "rows beyond NData are left out, with a warning" {
    warns 'NData is 2 .* last 1 rows are left out' evaluate '$a 0.005 2.0 0.9 0.85 0.02 0.02'
    rows <<<"$output" | cmp - <(rows "$SHARED/wanted")
    refuses "NData is '3', but 2 rows" evaluate 's/NDATA = 2/NDATA = 3/'
    refuses "NData is '0', but 2 rows" evaluate 's/NDATA = 2/NDATA = 0/'
}
