<?php
// The pcntl extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

const WNOHANG = 1;
const WUNTRACED = 2;
const WCONTINUED = 8;

/** @var int */
const SIG_IGN = UNKNOWN;

/** @var int */
const SIG_DFL = UNKNOWN;

/** @var int */
const SIG_ERR = UNKNOWN;

/** @var int */
const SIGHUP = UNKNOWN;

/** @var int */
const SIGINT = UNKNOWN;

/** @var int */
const SIGQUIT = UNKNOWN;

/** @var int */
const SIGILL = UNKNOWN;

/** @var int */
const SIGTRAP = UNKNOWN;

/** @var int */
const SIGABRT = UNKNOWN;

/** @var int */
const SIGIOT = UNKNOWN;

/** @var int */
const SIGBUS = UNKNOWN;

/** @var int */
const SIGFPE = UNKNOWN;

/** @var int */
const SIGKILL = UNKNOWN;

/** @var int */
const SIGUSR1 = UNKNOWN;

/** @var int */
const SIGSEGV = UNKNOWN;

/** @var int */
const SIGUSR2 = UNKNOWN;

/** @var int */
const SIGPIPE = UNKNOWN;

/** @var int */
const SIGALRM = UNKNOWN;

/** @var int */
const SIGTERM = UNKNOWN;

/** @var int */
const SIGSTKFLT = UNKNOWN;

/** @var int */
const SIGCLD = UNKNOWN;

/** @var int */
const SIGCHLD = UNKNOWN;

/** @var int */
const SIGCONT = UNKNOWN;

/** @var int */
const SIGSTOP = UNKNOWN;

/** @var int */
const SIGTSTP = UNKNOWN;

/** @var int */
const SIGTTIN = UNKNOWN;

/** @var int */
const SIGTTOU = UNKNOWN;

/** @var int */
const SIGURG = UNKNOWN;

/** @var int */
const SIGXCPU = UNKNOWN;

/** @var int */
const SIGXFSZ = UNKNOWN;

/** @var int */
const SIGVTALRM = UNKNOWN;

/** @var int */
const SIGPROF = UNKNOWN;

/** @var int */
const SIGWINCH = UNKNOWN;

/** @var int */
const SIGPOLL = UNKNOWN;

/** @var int */
const SIGIO = UNKNOWN;

/** @var int */
const SIGPWR = UNKNOWN;

/** @var int */
const SIGSYS = UNKNOWN;

/** @var int */
const SIGBABY = UNKNOWN;

/** @var int */
const SIGRTMIN = UNKNOWN;

/** @var int */
const SIGRTMAX = UNKNOWN;

const PRIO_PGRP = 1;
const PRIO_USER = 2;
const PRIO_PROCESS = 0;

/** @var int */
const SIG_BLOCK = UNKNOWN;

/** @var int */
const SIG_UNBLOCK = UNKNOWN;

/** @var int */
const SIG_SETMASK = UNKNOWN;

const SI_USER = 0;
const SI_KERNEL = 128;
const SI_QUEUE = -1;
const SI_TIMER = -2;
const SI_MESGQ = -3;
const SI_ASYNCIO = -4;
const SI_SIGIO = -5;
const SI_TKILL = -6;
const CLD_EXITED = 1;
const CLD_KILLED = 2;
const CLD_DUMPED = 3;
const CLD_TRAPPED = 4;
const CLD_STOPPED = 5;
const CLD_CONTINUED = 6;
const TRAP_BRKPT = 1;
const TRAP_TRACE = 2;
const POLL_IN = 1;
const POLL_OUT = 2;
const POLL_MSG = 3;
const POLL_ERR = 4;
const POLL_PRI = 5;
const POLL_HUP = 6;
const ILL_ILLOPC = 1;
const ILL_ILLOPN = 2;
const ILL_ILLADR = 3;
const ILL_ILLTRP = 4;
const ILL_PRVOPC = 5;
const ILL_PRVREG = 6;
const ILL_COPROC = 7;
const ILL_BADSTK = 8;
const FPE_INTDIV = 1;
const FPE_INTOVF = 2;
const FPE_FLTDIV = 3;
const FPE_FLTOVF = 4;
const FPE_FLTUND = 5;
const FPE_FLTRES = 6;
const FPE_FLTINV = 7;
const FPE_FLTSUB = 8;
const SEGV_MAPERR = 1;
const SEGV_ACCERR = 2;
const BUS_ADRALN = 1;
const BUS_ADRERR = 2;
const BUS_OBJERR = 3;
const CLONE_NEWNS = 131072;
const CLONE_NEWIPC = 134217728;
const CLONE_NEWUTS = 67108864;
const CLONE_NEWNET = 1073741824;
const CLONE_NEWPID = 536870912;
const CLONE_NEWUSER = 268435456;
const CLONE_NEWCGROUP = 33554432;

/** @var int */
const PCNTL_EINTR = UNKNOWN;

/** @var int */
const PCNTL_ECHILD = UNKNOWN;

/** @var int */
const PCNTL_EINVAL = UNKNOWN;

/** @var int */
const PCNTL_EAGAIN = UNKNOWN;

/** @var int */
const PCNTL_ESRCH = UNKNOWN;

/** @var int */
const PCNTL_EACCES = UNKNOWN;

/** @var int */
const PCNTL_EPERM = UNKNOWN;

/** @var int */
const PCNTL_ENOMEM = UNKNOWN;

/** @var int */
const PCNTL_E2BIG = UNKNOWN;

/** @var int */
const PCNTL_EFAULT = UNKNOWN;

/** @var int */
const PCNTL_EIO = UNKNOWN;

/** @var int */
const PCNTL_EISDIR = UNKNOWN;

/** @var int */
const PCNTL_ELIBBAD = UNKNOWN;

/** @var int */
const PCNTL_ELOOP = UNKNOWN;

/** @var int */
const PCNTL_EMFILE = UNKNOWN;

/** @var int */
const PCNTL_ENAMETOOLONG = UNKNOWN;

/** @var int */
const PCNTL_ENFILE = UNKNOWN;

/** @var int */
const PCNTL_ENOENT = UNKNOWN;

/** @var int */
const PCNTL_ENOEXEC = UNKNOWN;

/** @var int */
const PCNTL_ENOTDIR = UNKNOWN;

/** @var int */
const PCNTL_ETXTBSY = UNKNOWN;

/** @var int */
const PCNTL_ENOSPC = UNKNOWN;

/** @var int */
const PCNTL_EUSERS = UNKNOWN;

function pcntl_fork(): int {}
function pcntl_waitpid(int $process_id, &$status, int $flags = 0, &$resource_usage = []): int {}
function pcntl_wait(&$status, int $flags = 0, &$resource_usage = []): int {}
function pcntl_signal(int $signal, $handler, bool $restart_syscalls = true): bool {}

/** @since 7.1 */
function pcntl_signal_get_handler(int $signal) {}

function pcntl_signal_dispatch(): bool {}
function pcntl_sigprocmask(int $mode, array $signals, &$old_signals = null): bool {}
function pcntl_sigwaitinfo(array $signals, &$info = []): int|false {}
function pcntl_sigtimedwait(array $signals, &$info = [], int $seconds = 0, int $nanoseconds = 0): int|false {}
function pcntl_wifexited(int $status): bool {}
function pcntl_wifstopped(int $status): bool {}
function pcntl_wifcontinued(int $status): bool {}
function pcntl_wifsignaled(int $status): bool {}
function pcntl_wexitstatus(int $status): int|false {}
function pcntl_wtermsig(int $status): int|false {}
function pcntl_wstopsig(int $status): int|false {}
function pcntl_exec(string $path, array $args = [], array $env_vars = []): bool {}
function pcntl_alarm(int $seconds): int {}
function pcntl_get_last_error(): int {}
function pcntl_errno(): int {}
function pcntl_getpriority(?int $process_id = null, int $mode = PRIO_PROCESS): int|false {}
function pcntl_setpriority(int $priority, ?int $process_id = null, int $mode = PRIO_PROCESS): bool {}
function pcntl_strerror(int $error_code): string {}

/** @since 7.1 */
function pcntl_async_signals(?bool $enable = null): bool {}

/** @since 7.4 */
function pcntl_unshare(int $flags): bool {}
