# A private Slurm of one node, on loopback, with all its files in one folder.
# shellcheck shell=bash

PATH=$PATH:/usr/sbin

free_ports() {
    python3 -c '
import socket
sockets = [socket.create_server(("127.0.0.1", 0)) for _ in range(2)]
print(*(s.getsockname()[1] for s in sockets))'
}

write_slurm_conf() {
    local controller_port node_port user
    read -r controller_port node_port < <(free_ports)
    user=$(id -un)
    # The controller has to go by the host's name, but binds to the address after it.
    cat >"$SLURM_CONF" <<END
ClusterName=satshower
SlurmctldHost=$(uname -n | cut -d. -f1)(127.0.0.1)
SlurmctldPort=$controller_port
SlurmdPort=$node_port
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=$user
SlurmdUser=$user
AuthType=auth/munge
AuthInfo=socket=$SCRATCH/munge.socket
StateSaveLocation=$SCRATCH/state
SlurmdSpoolDir=$SCRATCH/spool
SlurmctldPidFile=$SCRATCH/slurmctld.pid
SlurmdPidFile=$SCRATCH/slurmd.pid
SlurmctldLogFile=$SCRATCH/slurmctld.log
SlurmdLogFile=$SCRATCH/slurmd.log
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
KillWait=2
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2 RealMemory=2000
PartitionName=test Nodes=localhost Default=YES State=UP
END
}

# Descriptor 3 is closed, or bats would wait for the daemon.
start_daemon() {
    "$@" >"$SCRATCH/$1.out" 2>&1 </dev/null 3>&- &
    DAEMONS="$! $DAEMONS"
}

node_is_idle() { [[ $(sinfo --noheader --format=%T) == idle ]]; }
queue_is_empty() { local jobs && jobs=$(squeue --noheader) && [[ -z $jobs ]]; }

start_slurm() {
    local program
    for program in munged mungekey slurmctld slurmd sbatch; do
        command -v "$program" >/dev/null ||
            { echo "$program is missing; run make deps check-slurm" && return 1; }
    done
    # Nothing of a real cluster's may reach these commands.
    unset "${!SLURM_@}" "${!SBATCH_@}" "${!SQUEUE_@}" "${!SINFO_@}" "${!SCANCEL_@}"
    # Not in bats's folder: munged wants a socket that anyone can reach.
    SCRATCH=$(mktemp -d /tmp/satshower-slurm.XXXXXX)
    export SCRATCH DAEMONS='' SLURM_CONF=$SCRATCH/slurm.conf
    chmod 711 "$SCRATCH"
    mkdir "$SCRATCH/state" "$SCRATCH/spool"
    write_slurm_conf
    mungekey --create --keyfile="$SCRATCH/munge.key"
    start_daemon munged --foreground --key-file="$SCRATCH/munge.key" --socket="$SCRATCH/munge.socket" \
        --pid-file="$SCRATCH/munged.pid" --seed-file="$SCRATCH/munged.seed"
    if eventually test -S "$SCRATCH/munge.socket"; then
        start_daemon slurmctld -D -f "$SLURM_CONF"
        start_daemon slurmd -D -f "$SLURM_CONF" -N localhost
        eventually node_is_idle && return
    fi
    tail -n 20 "$SCRATCH"/*.out
    return 1
}

has_ended() { [[ $(ps -o stat= -p "$1") != [!Z]* ]]; }

stop_slurm() {
    local daemon
    [[ ${SLURM_CONF-} == /tmp/satshower-slurm.*/slurm.conf ]] || return 0
    if scancel --partition=test; then
        eventually queue_is_empty || true
    fi
    for daemon in $DAEMONS; do
        has_ended "$daemon" || kill "$daemon"
        eventually has_ended "$daemon" || kill -KILL "$daemon"
    done
    rm -rf "$SCRATCH"
}
