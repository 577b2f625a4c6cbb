#!/usr/bin/env bash
# Runs `referee submit` on a real Slurm of two nodes, kills tasks on the way, and compares the result with one run's.
# It needs Linux, root, and Debian's slurm-wlm, munge, iproute2 and procps. The cluster has its own key, state and
# configuration in a temporary folder, and its own namespaces: its network is loopback alone, and its processes end with it.
# Usage: checks/cluster/slurm.sh [COMMAND...], where COMMAND starts Referee; by default it is ./referee.
set -euo pipefail
PATH=$PATH:/usr/sbin:/sbin

fail() {
  echo "FAILED: $*" >&2
  [[ ! -d ${work:-} ]] || find "$work" -name '*.log' -exec tail -n 8 {} + >&2
  exit 1
}

if [[ ${1:-} != --inside ]]; then
  for program in slurmctld slurmd sbatch munged mungekey ip pgrep unshare; do
    command -v "$program" >/dev/null || fail "$program is missing: install slurm-wlm, munge, iproute2 and procps"
  done
  ((EUID == 0)) || fail "slurmd and the namespaces need root"
  (($# > 0)) || set -- "$(cd "$(dirname "$0")/../.." && pwd)/referee"
  # A first run may have to restore packages, which needs the network.
  "$@" --version >/dev/null
  work=$(mktemp -d)
  trap 'rm -rf "$work"' EXIT
  unshare --net --pid --mount-proc --kill-child bash "$0" --inside "$work" "$@"
  exit
fi

work=$2
referee=("${@:3}")
# Everything here that a shell or Slurm could misread must stay a name.
sweep="$work/it's 100%a \$HOME"
claims=$work/sweep.claims

await() {
  local deadline=$((SECONDS + 300))
  until "${@:2}"; do
    ((SECONDS < deadline)) || fail "gave up waiting for $1"
    sleep 0.1
  done
}

nodes_are_idle() { [[ $(sinfo --noheader --states=idle --format=%D 2>/dev/null) == 2 ]]; }
queue_is_empty() { [[ -z $(squeue --noheader) ]]; }

start_cluster() {
  unset "${!SLURM_@}" "${!SBATCH_@}"
  export SLURM_CONF=$work/slurm.conf
  ip link set lo up
  # Slurm's resolver finds no address at all while 127.0.0.1 is the only one.
  ip addr add 127.0.0.2/8 dev lo
  chmod 755 "$work"
  mkdir "$work/state"
  cat >"$SLURM_CONF" <<CONF
ClusterName=referee
SlurmctldHost=$(uname -n | cut -d. -f1)(127.0.0.1)
SlurmUser=root
AuthInfo=socket=$work/munge.socket,cred_expire=10
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SchedulerParameters=batch_sched_delay=0,sched_interval=1
StateSaveLocation=$work/state
SlurmctldPidFile=$work/slurmctld.pid
SlurmctldLogFile=$work/slurmctld.log
SlurmdSpoolDir=$work/spool-%n
SlurmdPidFile=$work/%n.pid
SlurmdLogFile=$work/%n.log
NodeName=node1 NodeHostname=localhost NodeAddr=127.0.0.1 Port=17001 CPUs=1
NodeName=node2 NodeHostname=localhost NodeAddr=127.0.0.1 Port=17002 CPUs=1
PartitionName=all Nodes=ALL Default=YES State=UP
CONF
  mungekey --create --keyfile "$work/munge.key"
  munged --key-file "$work/munge.key" --socket "$work/munge.socket" --pid-file "$work/munge.pid" \
    --log-file "$work/munge.log" --seed-file "$work/munge.seed"
  slurmctld
  slurmd -N node1
  slurmd -N node2
  await "the two nodes" nodes_are_idle
}

submit() {
  "${referee[@]}" submit "${options[@]}" --shards 3 --dir "$sweep" --cpus 1 --sbatch --time=10 "$@"
}

has_checkpoint() {
  [[ ! -f $sweep/shards/$1.json ]] || fail "shard $1 finished before it could be stopped"
  [[ -f $sweep/shards/$1.checkpoint ]]
}

# Only this cluster's processes can be seen from its namespace.
kill_at_checkpoint() {
  local shard=$1 victims
  await "the checkpoint of shard $shard" has_checkpoint "$shard"
  victims=$(pgrep --full -- "audit --shard $shard/3") || fail "shard $shard is not running"
  [[ $2 == audit ]] || victims="$(ps -o ppid= -p "$victims") $victims"
  # shellcheck disable=SC2086
  kill -9 $victims
  echo "== killed the $2 of shard $shard"
}

expect() { grep -q -- "$1" "$2" || fail "'$1' is not in $2"; }

cat >"$claims" <<'CLAIMS'
claim halved
  forall (n, S) in circulants(2) where gcd(n, gcd(S[0], S[1])) == 1
  assert 2 * diameter(Circulant(n, S)) <= n
claim short
  forall (n, a) in frobenius
  assert diameter(TL(n, a, a - 1, 1)) < 9
CLAIMS

# The sweep grows until each of its shards will outlive its first checkpoint, however fast the machine is.
for ((size = 300, took = 0; took < 15; size += size / 3)); do
  options=("$claims" --up-to "$size" --samples 20)
  started=$SECONDS
  "${referee[@]}" audit "${options[@]}" --jobs 1 --json "$work/single.json" >/dev/null || (($? == 1))
  took=$((SECONDS - started))
done
expect '"verdict": "refuted"' "$work/single.json"

start_cluster
echo "== $(sinfo --version), two nodes"
submit
kill_at_checkpoint 1 audit
await "the checkpoint of shard 2" has_checkpoint 2
scontrol requeue "$(awk -F '[ :]' '$1 == "array" { print $2 }' "$sweep/jobs.txt")_2"
echo "== requeued the task of shard 2"
kill_at_checkpoint 3 task
await "the first merge" queue_is_empty
expect "attempt 2" "$sweep/logs/shard-1.log"
expect "not finished: 3$" "$sweep/result.txt"
[[ ! -e $sweep/result.json ]] || fail "there is a result, though a shard is missing"
cat "$sweep/result.txt"

echo "== submitting again"
status=0
submit --wait || status=$?
((status == 1)) || fail "the sweep has a counterexample, but its exit status is $status"
expect "^array [0-9]*: shards 3 of 3$" "$sweep/jobs.txt"
for shard in 1 2 3; do expect "resuming from" "$sweep/logs/shard-$shard.log"; done
for node in node1 node2; do expect "on $node" <(cat "$sweep"/logs/shard-*.log); done

cmp "$work/single.json" "$sweep/result.json" || fail "the merged result is not that of a single run"
echo "PASSED: the merged result equals a single run's, byte for byte"
