# A private Slurm for the tests: two nodes on loopback, with a munged of their own. Sourced with $root set.
. "$root/releng/lib/toolchain.sh"

slurm_daemons=()

can_start_slurm() { [ "$(id -u)" = 0 ] && { has_slurm || command -v apt-get >/dev/null; }; }

# Prints three ports on which nothing listens, below those that the system hands out by itself.
free_ports() {
  local port count=0
  for ((port = 20000 + RANDOM % 10000; count < 3; port++)); do
    if ! grep -qs ":$(printf %04X "$port") " /proc/net/tcp /proc/net/tcp6; then
      echo "$port"
      count=$((count + 1))
    fi
  done
}

# await SECONDS COMMAND...: fails unless the command succeeds within that time.
await() {
  local deadline=$((SECONDS + $1))
  until "${@:2}"; do
    [ "$SECONDS" -lt "$deadline" ] || return 1
    sleep 0.2
  done
}

nodes_are_idle() { [ "$(sinfo --noheader --states=idle --format=%D 2>/dev/null)" = 2 ]; }

queue_is_empty() { [ -z "$(squeue --noheader 2>/dev/null)" ]; }

# start_slurm FOLDER [SETTING...]: as root. Slurm's commands then talk to this cluster.
start_slurm() {
  local folder=$1 ports node machine
  machine="NodeHostname=$(hostname -s) NodeAddr=127.0.0.1 CPUs=1 RealMemory=2000"
  mapfile -t ports < <(free_ports)
  mkdir -p "$folder/state"
  export SLURM_CONF=$folder/slurm.conf
  cat >"$SLURM_CONF" <<CONF
ClusterName=talweg-test
SlurmctldHost=$(hostname -s)(127.0.0.1)
SlurmctldPort=${ports[0]}
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=$folder/munge.socket
SlurmUser=root
StateSaveLocation=$folder/state
SlurmdSpoolDir=$folder/spool-%n
SlurmctldPidFile=$folder/slurmctld.pid
SlurmdPidFile=$folder/slurmd-%n.pid
ProctrackType=proctrack/pgid
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
DefMemPerCPU=1000
NodeName=node1 $machine Port=${ports[1]}
NodeName=node2 $machine Port=${ports[2]}
PartitionName=short Nodes=ALL Default=YES
PartitionName=long Nodes=ALL
CONF
  printf '%s\n' "${@:2}" >>"$SLURM_CONF"
  (umask 077 && head -c 128 /dev/urandom >"$folder/munge.key")
  # Forced, since munged wants every folder above its socket to be open to all.
  munged --foreground --force --socket="$folder/munge.socket" --key-file="$folder/munge.key" \
    --pid-file="$folder/munged.pid" --seed-file="$folder/munge.seed" >"$folder/munged.log" 2>&1 &
  slurm_daemons+=($!)
  await 20 test -S "$folder/munge.socket" || return
  slurmctld -D >"$folder/slurmctld.log" 2>&1 &
  slurm_daemons+=($!)
  for node in node1 node2; do
    slurmd -D -N "$node" >"$folder/$node.log" 2>&1 &
    slurm_daemons+=($!)
  done
  await 40 nodes_are_idle
}

stop_slurm() {
  local daemon
  [ "${#slurm_daemons[@]}" -gt 0 ] || return 0
  # Jobs would outlive their nodes' daemons.
  if ! queue_is_empty; then
    scancel --me
    await 40 queue_is_empty
  fi
  # The others need munged to the end.
  for daemon in "${slurm_daemons[@]:1}"; do kill "$daemon" 2>/dev/null; done
  for daemon in "${slurm_daemons[@]:1}"; do wait "$daemon"; done
  kill "${slurm_daemons[0]}" 2>/dev/null
  wait "${slurm_daemons[0]}"
  slurm_daemons=()
}
