<?php
// The sysvmsg extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

/** @var int */
const MSG_IPC_NOWAIT = UNKNOWN;

/** @var int */
const MSG_EAGAIN = UNKNOWN;

/** @var int */
const MSG_ENOMSG = UNKNOWN;

/** @var int */
const MSG_NOERROR = UNKNOWN;

/** @var int */
const MSG_EXCEPT = UNKNOWN;

function msg_get_queue(int $key, int $permissions = 0666): SysvMessageQueue|false {}
function msg_send(SysvMessageQueue $queue, int $message_type, $message, bool $serialize = true, bool $blocking = true, &$error_code = null): bool {}
function msg_receive(SysvMessageQueue $queue, int $desired_message_type, &$received_message_type, int $max_message_size, mixed &$message, bool $unserialize = true, int $flags = 0, &$error_code = null): bool {}
function msg_remove_queue(SysvMessageQueue $queue): bool {}
function msg_stat_queue(SysvMessageQueue $queue): array|false {}
function msg_set_queue(SysvMessageQueue $queue, array $data): bool {}
function msg_queue_exists(int $key): bool {}

/** @since 8.0 */
final class SysvMessageQueue {}
