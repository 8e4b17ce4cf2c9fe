# link_tools FOLDER PROGRAM...: makes a folder that can stand as a PATH with these programs alone.
link_tools() {
    local folder=$1 paths
    shift
    mkdir "$folder"
    mapfile -t paths < <(type -P "$@")
    ln -s "${paths[@]}" "$folder"
}
