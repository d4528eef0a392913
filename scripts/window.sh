# Drives the real window with xdotool. Positions are those of a fresh 1280 × 760 window.
# Source this with the program's path in $program.

scratch=$(mktemp -d)
export XDG_DATA_HOME=$scratch/data XDG_RUNTIME_DIR=$scratch
unset WAYLAND_DISPLAY
pid=
trap 'kill -9 $pid 2>/dev/null || true; rm -rf "$scratch"' EXIT

# Repeats a command until it succeeds, for at most a minute.
await() {
    for _ in $(seq 300); do
        "$@" >/dev/null 2>&1 && return
        sleep 0.2
    done
    echo "FAILED: waited in vain for: $*" >&2
    cat "$scratch/log" >&2
    exit 1
}

# Whether the screen is not empty, and has not changed for a moment.
is_still() {
    local before
    before=$(import -window root png:- | identify -format '%# %k' -)
    sleep 0.6
    [ "${before#* }" -gt 100 ] && [ "$before" = "$(import -window root png:- | identify -format '%# %k' -)" ]
}

start() {
    xdotool mousemove 120 700
    "$program" "$@" >"$scratch/log" 2>&1 &
    pid=$!
    await xdotool search --onlyvisible --name ". FETI Lab"
    xdotool search --onlyvisible --name ". FETI Lab" windowfocus
    await is_still
}

crash() {
    kill -9 $pid
    wait $pid 2>/dev/null || true
}

click() { xdotool mousemove "$1" "$2" sleep 0.3 click 1 sleep 0.6; }
press() { xdotool key "$@" sleep 0.6; }

# Drags through the points x1 y1 x2 y2 …
drag() {
    xdotool mousemove "$1" "$2" sleep 0.3 mousedown 1
    while shift 2 && [ $# -gt 0 ]; do
        xdotool sleep 0.2 mousemove "$1" "$2"
    done
    xdotool sleep 0.3 mouseup 1 sleep 0.6
}
