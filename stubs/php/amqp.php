<?php
// The amqp extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

const AMQP_NOPARAM = 0;
const AMQP_JUST_CONSUME = 1;
const AMQP_DURABLE = 2;
const AMQP_PASSIVE = 4;
const AMQP_EXCLUSIVE = 8;
const AMQP_AUTODELETE = 16;
const AMQP_INTERNAL = 32;
const AMQP_NOLOCAL = 64;
const AMQP_AUTOACK = 128;
const AMQP_IFEMPTY = 256;
const AMQP_IFUNUSED = 512;
const AMQP_MANDATORY = 1024;
const AMQP_IMMEDIATE = 2048;
const AMQP_MULTIPLE = 4096;
const AMQP_NOWAIT = 8192;
const AMQP_REQUEUE = 16384;
const AMQP_EX_TYPE_DIRECT = 'direct';
const AMQP_EX_TYPE_FANOUT = 'fanout';
const AMQP_EX_TYPE_TOPIC = 'topic';
const AMQP_EX_TYPE_HEADERS = 'headers';
const AMQP_OS_SOCKET_TIMEOUT_ERRNO = 536870923;
const PHP_AMQP_MAX_CHANNELS = 256;
const AMQP_SASL_METHOD_PLAIN = 0;
const AMQP_SASL_METHOD_EXTERNAL = 1;

class AMQPConnection
{
    private $login;
    private $password;
    private $host;
    private $vhost;
    private $port;
    private $read_timeout;
    private $write_timeout;
    private $connect_timeout;
    private $rpc_timeout;
    private $channel_max;
    private $frame_max;
    private $heartbeat;
    private $cacert;
    private $key;
    private $cert;
    private $verify;
    private $sasl_method;
    private $connection_name;
    public function __construct(array $credentials = UNKNOWN) {}
    public function isConnected() {}
    public function connect() {}
    public function pconnect() {}
    public function pdisconnect() {}
    public function disconnect() {}
    public function reconnect() {}
    public function preconnect() {}
    public function getLogin() {}
    public function setLogin($login) {}
    public function getPassword() {}
    public function setPassword($password) {}
    public function getHost() {}
    public function setHost($host) {}
    public function getPort() {}
    public function setPort($port) {}
    public function getVhost() {}
    public function setVhost($vhost) {}
    public function getTimeout() {}
    public function setTimeout($timeout) {}
    public function getReadTimeout() {}
    public function setReadTimeout($timeout) {}
    public function getWriteTimeout() {}
    public function setWriteTimeout($timeout) {}
    public function getRpcTimeout() {}
    public function setRpcTimeout($timeout) {}
    public function getUsedChannels() {}
    public function getMaxChannels() {}
    public function isPersistent() {}
    public function getHeartbeatInterval() {}
    public function getMaxFrameSize() {}
    public function getCACert() {}
    public function setCACert($cacert) {}
    public function getCert() {}
    public function setCert($cert) {}
    public function getKey() {}
    public function setKey($key) {}
    public function getVerify() {}
    public function setVerify($verify) {}
    public function getSaslMethod() {}
    public function setSaslMethod($sasl_method) {}
    public function getConnectionName() {}
    public function setConnectionName($connection_name) {}
}

class AMQPChannel
{
    private $connection;
    private $prefetch_count;
    private $prefetch_size;
    private $global_prefetch_count;
    private $global_prefetch_size;
    private $consumers;
    public function __construct(AMQPConnection $amqp_connection) {}
    public function isConnected() {}
    public function close() {}
    public function getChannelId() {}
    public function setPrefetchSize($size) {}
    public function getPrefetchSize() {}
    public function setPrefetchCount($count) {}
    public function getPrefetchCount() {}
    public function setGlobalPrefetchSize($size) {}
    public function getGlobalPrefetchSize() {}
    public function setGlobalPrefetchCount($count) {}
    public function getGlobalPrefetchCount() {}
    public function qos($size, $count, $global = UNKNOWN) {}
    public function startTransaction() {}
    public function commitTransaction() {}
    public function rollbackTransaction() {}
    public function getConnection() {}
    public function basicRecover($requeue = UNKNOWN) {}
    public function confirmSelect() {}
    public function waitForConfirm($timeout = UNKNOWN) {}
    public function setConfirmCallback($ack_callback, $nack_callback = UNKNOWN) {}
    public function setReturnCallback($return_callback) {}
    public function waitForBasicReturn($timeout = UNKNOWN) {}
    public function getConsumers() {}
}

class AMQPQueue
{
    private $connection;
    private $channel;
    private $name;
    private $consumer_tag;
    private $passive;
    private $durable;
    private $exclusive;
    private $auto_delete;
    private $arguments;
    public function __construct(AMQPChannel $amqp_channel) {}
    public function getName() {}
    public function setName($queue_name) {}
    public function getFlags() {}
    public function setFlags($flags) {}
    public function getArgument($argument) {}
    public function getArguments() {}
    public function setArgument($key, $value) {}
    public function setArguments(array $arguments) {}
    public function hasArgument($key) {}
    public function declareQueue() {}
    public function bind($exchange_name, $routing_key = UNKNOWN, $arguments = UNKNOWN) {}
    public function get($flags = UNKNOWN) {}
    public function consume($callback, $flags = UNKNOWN, $consumer_tag = UNKNOWN) {}
    public function ack($delivery_tag, $flags = UNKNOWN) {}
    public function nack($delivery_tag, $flags = UNKNOWN) {}
    public function reject($delivery_tag, $flags = UNKNOWN) {}
    public function purge() {}
    public function cancel($consumer_tag = UNKNOWN) {}
    public function delete($flags = UNKNOWN) {}
    public function unbind($exchange_name, $routing_key = UNKNOWN, $arguments = UNKNOWN) {}
    public function getChannel() {}
    public function getConnection() {}
    public function getConsumerTag() {}

    /** @deprecated */
    public function declare() {}
}

class AMQPExchange
{
    private $connection;
    private $channel;
    private $name;
    private $type;
    private $passive;
    private $durable;
    private $auto_delete;
    private $internal;
    private $arguments;
    public function __construct(AMQPChannel $amqp_channel) {}
    public function getName() {}
    public function setName($exchange_name) {}
    public function getFlags() {}
    public function setFlags($flags) {}
    public function getType() {}
    public function setType($exchange_type) {}
    public function getArgument($argument) {}
    public function getArguments() {}
    public function setArgument($key, $value) {}
    public function setArguments(array $arguments) {}
    public function hasArgument($argument) {}
    public function declareExchange() {}
    public function bind($exchange_name, $routing_key, $flags = UNKNOWN) {}
    public function unbind($exchange_name, $routing_key, $flags = UNKNOWN) {}
    public function delete($exchange_name = UNKNOWN, $flags = UNKNOWN) {}
    public function publish($message, $routing_key = UNKNOWN, $flags = UNKNOWN, array $headers = UNKNOWN) {}
    public function getChannel() {}
    public function getConnection() {}

    /** @deprecated */
    public function declare() {}
}

class AMQPBasicProperties
{
    private $content_type;
    private $content_encoding;
    private $headers;
    private $delivery_mode;
    private $priority;
    private $correlation_id;
    private $reply_to;
    private $expiration;
    private $message_id;
    private $timestamp;
    private $type;
    private $user_id;
    private $app_id;
    private $cluster_id;
    public function __construct() {}
    public function getContentType() {}
    public function getContentEncoding() {}
    public function getHeaders() {}
    public function getDeliveryMode() {}
    public function getPriority() {}
    public function getCorrelationId() {}
    public function getReplyTo() {}
    public function getExpiration() {}
    public function getMessageId() {}
    public function getTimestamp() {}
    public function getType() {}
    public function getUserId() {}
    public function getAppId() {}
    public function getClusterId() {}
}

class AMQPEnvelope extends AMQPBasicProperties
{
    private $body;
    private $consumer_tag;
    private $delivery_tag;
    private $is_redelivery;
    private $exchange_name;
    private $routing_key;
    public function __construct() {}
    public function getBody() {}
    public function getRoutingKey() {}
    public function getConsumerTag() {}
    public function getDeliveryTag() {}
    public function getExchangeName() {}
    public function isRedelivery() {}
    public function getHeader($name) {}
    public function hasHeader($name) {}
}

final class AMQPTimestamp implements Stringable
{
    const MAX = '18446744073709551616';
    const MIN = '0';
    private $timestamp;
    public function __construct($timestamp = UNKNOWN) {}
    public function getTimestamp() {}
    public function __toString(): string {}
}

final class AMQPDecimal
{
    const EXPONENT_MIN = 0;
    const EXPONENT_MAX = 255;
    const SIGNIFICAND_MIN = 0;
    const SIGNIFICAND_MAX = 4294967295;
    private $exponent;
    private $significand;
    public function __construct($exponent, $significand) {}
    public function getExponent() {}
    public function getSignificand() {}
}

class AMQPException extends Exception {}
class AMQPConnectionException extends AMQPException {}
class AMQPChannelException extends AMQPException {}
class AMQPQueueException extends AMQPException {}

class AMQPEnvelopeException extends AMQPException
{
    public $envelope;
}

class AMQPExchangeException extends AMQPException {}
class AMQPValueException extends AMQPException {}
