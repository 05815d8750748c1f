<?php

// Reflection leaves out the last parameter.
class Memcache
{
    /** @from 7.0 */
    public function addserver($host, $tcp_port = UNKNOWN, $persistent = UNKNOWN, $weight = UNKNOWN, $timeout = UNKNOWN, $retry_interval = UNKNOWN, $status = UNKNOWN, $failure_callback = UNKNOWN, $timeoutms = UNKNOWN): bool {}
}
