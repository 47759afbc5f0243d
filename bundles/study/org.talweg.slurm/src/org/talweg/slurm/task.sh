# One task of a batch. Talweg has set $folder, $array, $tasks and $command above.
index=${SLURM_ARRAY_TASK_ID:-0}
task=${tasks[$index]}
exec >>"$folder/logs/$array-$index.log" 2>&1 || exit
scratch=
child=
stopped=

finish() {
  local status=$?
  [ -z "$scratch" ] || rm -rf "$scratch"
  if [ "$status" != 0 ] && [ -z "$stopped" ]; then
    echo "task $task ended on $HOSTNAME with status $status" >&2
    : >"$folder/tasks/$task.failed"
  fi
  exit "$status"
}
trap finish EXIT

# Slurm kills what is left of a job as soon as its script ends, so the script stays while Talweg saves its runs.
stop() {
  stopped=1
  [ -n "$child" ] || exit 143
  kill "$child" 2>/dev/null
}
trap stop TERM INT HUP USR1 USR2

# Whatever needs locks stays on the node. The settings and plug-ins are those at the time of submission.
for place in "${SLURM_TMPDIR:-}" "${TMPDIR:-}" /tmp "$folder"; do
  [ -n "$place" ] && scratch=$(mktemp -d "$place/talweg-XXXXXX" 2>/dev/null) && break
done
cp -Rp "$folder/home" "${scratch:?no folder for temporary files can be written}/home" || exit
# An archive of classes would be made for no later start.
export TALWEG_HOME=$scratch/home TALWEG_CLASS_ARCHIVE=off

# Without control groups Java would take the whole node for its own. The user's options come last, and so prevail.
cpus=${SLURM_CPUS_ON_NODE:-1}
megabytes=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * cpus))}
if [ "$megabytes" -gt 0 ]; then
  heap=-Xmx$((megabytes / 2))m
else
  heap=-XX:MaxRAMPercentage=$((50 * cpus / $(getconf _NPROCESSORS_CONF) + 1))
fi
export TALWEG_JAVA_OPTS="-XX:ActiveProcessorCount=$cpus $heap $TALWEG_JAVA_OPTS"

"${command[@]}" "$folder" "$task" &
child=$!
wait "$child"
status=$?
while kill -0 "$child" 2>/dev/null; do wait "$child"; done
exit "$status"
