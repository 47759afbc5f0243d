# What the tests of the built product share. Sourced with $root set; moves to a scratch folder with a new user.

. "$root/releng/lib/summary.sh"

# TALWEG names another start script than the checkout's.
talweg=${TALWEG:-$root/talweg}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/a földer"
cd "$scratch/a földer" || exit
export TALWEG_HOME="$scratch/my home"
# Many short processes, for which the optimising compiler is not worth its time.
export TALWEG_JAVA_OPTS='-XX:TieredStopAtLevel=1 -XX:+UseSerialGC'
export TALWEG_CLASS_ARCHIVE=off
if [ -n "${TALWEG_TEST_CACHE:-}" ]; then
  mkdir -p "$TALWEG_HOME/cache"
  cp "$TALWEG_TEST_CACHE"/start-* "$TALWEG_HOME/cache"
  TALWEG_CLASS_ARCHIVE=on
fi
unset DISPLAY WAYLAND_DISPLAY
passed=0
failed=0

# expect STATUS STREAM PATTERN COMMAND...: the command exits so, and that stream (out or err) matches.
expect() {
  local status=$1 stream=$2 pattern=$3
  shift 3
  "$@" >out 2>err
  if [ $? = "$status" ] && grep -qE "$pattern" "$stream"; then
    passed=$((passed + 1))
  else
    failed=$((failed + 1))
    printf 'FAILED: %s\nexpected status %s and /%s/ on std%s, got:\n' "$*" "$status" "$pattern" "$stream"
    cat out err
  fi
}

# or_else ADVICE COMMAND...: prints "fine", or the advice if the command fails.
or_else() { "${@:2}" && echo fine || { echo "$1" && false; }; }

with_stderr() { "$@" 2>&1 | tr '\n' ' '; }

# open_window [FILE]: the window must come up with the file, which it then lists as recent, and log nothing.
open_window() {
  GDK_BACKEND=x11 xvfb-run --auto-servernum bash -c "$(declare -f watch_window)"'; watch_window "$@"' - "$talweg" "$@"
}

watch_window() {
  local metadata=$TALWEG_HOME/workspace/.metadata process
  "$@" &
  process=$!
  for _ in $(seq 480); do
    if grep -rhs recentFiles "$metadata" || ! kill -0 "$process"; then break; fi
    sleep 0.5
  done
  sleep 2
  kill "$process"
  ! cat "$metadata/.log" 2>/dev/null
}

# report NAME: fails if any expectation did.
report() {
  echo "$1: $passed passed, $failed failed"
  record_result passed "$passed" "$1"
  record_result failed "$failed" "$1"
  [ "$failed" = 0 ]
}
