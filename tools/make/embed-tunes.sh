#!/bin/sh
# embed-tunes.sh TUNE...: prints them as C, each under its file's name.
set -eu
printf '#include "fit/tune.h"\n\nconst BuiltInTune sat_built_in_tunes[] = {\n'
for file; do
    name=${file##*/}
    printf '    {"%s",\n' "${name%.tune}"
    sed -e 's/[\\"?]/\\&/g' -e 's/.*/     "&\\n"/' "$file"
    printf '    },\n'
done
printf '    {NULL, NULL}};\n'
