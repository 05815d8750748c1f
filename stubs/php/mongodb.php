<?php
// The mongodb extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

namespace {
    /** @var string */
    const MONGODB_VERSION = UNKNOWN;

    /** @var string */
    const MONGODB_STABILITY = UNKNOWN;
}

namespace MongoDB\BSON {
    function fromJSON(string $json): string {}
    function fromPHP(object|array $value): string {}
    function toCanonicalExtendedJSON(string $bson): string {}
    function toJSON(string $bson): string {}
    function toPHP(string $bson, ?array $typemap = null): object|array {}
    function toRelaxedExtendedJSON(string $bson): string {}
    interface Type {}

    interface Serializable extends \MongoDB\BSON\Type
    {
        /** @tentative-return */
        public function bsonSerialize(): object|array;
    }

    interface Unserializable
    {
        /** @tentative-return */
        public function bsonUnserialize(array $data): void;
    }

    interface BinaryInterface extends \Stringable
    {
        /** @tentative-return */
        public function getData(): string;

        /** @tentative-return */
        public function getType(): int;

        public function __toString(): string;
    }

    interface Decimal128Interface extends \Stringable
    {
        /** @tentative-return */
        public function __toString(): string;
    }

    interface JavascriptInterface extends \Stringable
    {
        /** @tentative-return */
        public function getCode(): string;

        /** @tentative-return */
        public function getScope(): ?object;

        /** @tentative-return */
        public function __toString(): string;
    }

    interface MaxKeyInterface {}
    interface MinKeyInterface {}

    interface ObjectIdInterface extends \Stringable
    {
        /** @tentative-return */
        public function getTimestamp(): int;

        /** @tentative-return */
        public function __toString(): string;
    }

    interface RegexInterface extends \Stringable
    {
        /** @tentative-return */
        public function getPattern(): string;

        /** @tentative-return */
        public function getFlags(): string;

        /** @tentative-return */
        public function __toString(): string;
    }

    interface TimestampInterface extends \Stringable
    {
        /** @tentative-return */
        public function getTimestamp(): int;

        /** @tentative-return */
        public function getIncrement(): int;

        /** @tentative-return */
        public function __toString(): string;
    }

    interface UTCDateTimeInterface extends \Stringable
    {
        /** @tentative-return */
        public function toDateTime(): \DateTime;

        /** @tentative-return */
        public function __toString(): string;
    }

    final class Binary implements \MongoDB\BSON\BinaryInterface, \JsonSerializable, \MongoDB\BSON\Type, \Serializable
    {
        const TYPE_GENERIC = 0;
        const TYPE_FUNCTION = 1;
        const TYPE_OLD_BINARY = 2;
        const TYPE_OLD_UUID = 3;
        const TYPE_UUID = 4;
        const TYPE_MD5 = 5;
        const TYPE_ENCRYPTED = 6;
        const TYPE_COLUMN = 7;
        const TYPE_USER_DEFINED = 128;
        final public function __construct(string $data, int $type = \MongoDB\BSON\Binary::TYPE_GENERIC) {}
        final public function getData(): string {}
        final public function getType(): int {}
        final public static function __set_state(array $properties): \MongoDB\BSON\Binary {}
        final public function __toString(): string {}
        final public function serialize(): string {}
        final public function unserialize($serialized): void {}
        final public function __unserialize(array $data): void {}
        final public function __serialize(): array {}
        final public function jsonSerialize(): mixed {}
    }

    final class DBPointer implements \Stringable, \JsonSerializable, \MongoDB\BSON\Type, \Serializable
    {
        final private function __construct() {}
        final public function __toString(): string {}
        final public function serialize(): string {}
        final public function unserialize($serialized): void {}
        final public function __unserialize(array $data): void {}
        final public function __serialize(): array {}
        final public function jsonSerialize(): mixed {}
    }

    final class Decimal128 implements \MongoDB\BSON\Decimal128Interface, \JsonSerializable, \MongoDB\BSON\Type, \Serializable
    {
        final public function __construct(string $value) {}
        final public function __toString(): string {}
        final public static function __set_state(array $properties): \MongoDB\BSON\Decimal128 {}
        final public function serialize(): string {}
        final public function unserialize($serialized): void {}
        final public function __unserialize(array $data): void {}
        final public function __serialize(): array {}
        final public function jsonSerialize(): mixed {}
    }

    final class Int64 implements \Stringable, \JsonSerializable, \MongoDB\BSON\Type, \Serializable
    {
        final private function __construct() {}
        final public function __toString(): string {}
        final public function serialize(): string {}
        final public function unserialize($serialized): void {}
        final public function __unserialize(array $data): void {}
        final public function __serialize(): array {}
        final public function jsonSerialize(): mixed {}
    }

    final class Javascript implements \MongoDB\BSON\JavascriptInterface, \JsonSerializable, \MongoDB\BSON\Type, \Serializable
    {
        final public function __construct(string $code, object|array|null $scope = null) {}
        final public static function __set_state(array $properties): \MongoDB\BSON\Javascript {}
        final public function getCode(): string {}
        final public function getScope(): ?object {}
        final public function __toString(): string {}
        final public function serialize(): string {}
        final public function unserialize($serialized): void {}
        final public function __unserialize(array $data): void {}
        final public function __serialize(): array {}
        final public function jsonSerialize(): mixed {}
    }

    final class MaxKey implements \MongoDB\BSON\MaxKeyInterface, \JsonSerializable, \MongoDB\BSON\Type, \Serializable
    {
        final public static function __set_state(array $properties): \MongoDB\BSON\MaxKey {}
        final public function serialize(): string {}
        final public function unserialize($serialized): void {}
        final public function __unserialize(array $data): void {}
        final public function __serialize(): array {}
        final public function jsonSerialize(): mixed {}
    }

    final class MinKey implements \MongoDB\BSON\MinKeyInterface, \JsonSerializable, \MongoDB\BSON\Type, \Serializable
    {
        final public static function __set_state(array $properties): \MongoDB\BSON\MinKey {}
        final public function serialize(): string {}
        final public function unserialize($serialized): void {}
        final public function __unserialize(array $data): void {}
        final public function __serialize(): array {}
        final public function jsonSerialize(): mixed {}
    }

    final class ObjectId implements \MongoDB\BSON\ObjectIdInterface, \JsonSerializable, \MongoDB\BSON\Type, \Serializable
    {
        final public function __construct(?string $id = null) {}
        final public function getTimestamp(): int {}
        final public function __toString(): string {}
        final public static function __set_state(array $properties): \MongoDB\BSON\ObjectId {}
        final public function serialize(): string {}
        final public function unserialize($serialized): void {}
        final public function __unserialize(array $data): void {}
        final public function __serialize(): array {}
        final public function jsonSerialize(): mixed {}
    }

    interface Persistable extends \MongoDB\BSON\Serializable, \MongoDB\BSON\Unserializable {}

    final class Regex implements \MongoDB\BSON\RegexInterface, \JsonSerializable, \MongoDB\BSON\Type, \Serializable
    {
        final public function __construct(string $pattern, string $flags = '') {}
        final public function getPattern(): string {}
        final public function getFlags(): string {}
        final public function __toString(): string {}
        final public static function __set_state(array $properties): \MongoDB\BSON\Regex {}
        final public function serialize(): string {}
        final public function unserialize($serialized): void {}
        final public function __unserialize(array $data): void {}
        final public function __serialize(): array {}
        final public function jsonSerialize(): mixed {}
    }

    final class Symbol implements \Stringable, \JsonSerializable, \MongoDB\BSON\Type, \Serializable
    {
        final private function __construct() {}
        final public function __toString(): string {}
        final public function serialize(): string {}
        final public function unserialize($serialized): void {}
        final public function __unserialize(array $data): void {}
        final public function __serialize(): array {}
        final public function jsonSerialize(): mixed {}
    }

    final class Timestamp implements \MongoDB\BSON\TimestampInterface, \JsonSerializable, \MongoDB\BSON\Type, \Serializable
    {
        final public function __construct(string|int $increment, string|int $timestamp) {}
        final public function getTimestamp(): int {}
        final public function getIncrement(): int {}
        final public function __toString(): string {}
        final public static function __set_state(array $properties): \MongoDB\BSON\Timestamp {}
        final public function serialize(): string {}
        final public function unserialize($serialized): void {}
        final public function __unserialize(array $data): void {}
        final public function __serialize(): array {}
        final public function jsonSerialize(): mixed {}
    }

    final class Undefined implements \Stringable, \JsonSerializable, \MongoDB\BSON\Type, \Serializable
    {
        final private function __construct() {}
        final public function __toString(): string {}
        final public function serialize(): string {}
        final public function unserialize($serialized): void {}
        final public function __unserialize(array $data): void {}
        final public function __serialize(): array {}
        final public function jsonSerialize(): mixed {}
    }

    final class UTCDateTime implements \MongoDB\BSON\UTCDateTimeInterface, \JsonSerializable, \MongoDB\BSON\Type, \Serializable
    {
        final public function __construct(\DateTimeInterface|string|int|float|null $milliseconds = null) {}
        final public function toDateTime(): \DateTime {}
        final public function __toString(): string {}
        final public static function __set_state(array $properties): \MongoDB\BSON\UTCDateTime {}
        final public function serialize(): string {}
        final public function unserialize($serialized): void {}
        final public function __unserialize(array $data): void {}
        final public function __serialize(): array {}
        final public function jsonSerialize(): mixed {}
    }
}

namespace MongoDB\Driver\Monitoring {
    function addSubscriber(\MongoDB\Driver\Monitoring\Subscriber $subscriber): void {}
    function removeSubscriber(\MongoDB\Driver\Monitoring\Subscriber $subscriber): void {}
    interface Subscriber {}

    interface CommandSubscriber extends \MongoDB\Driver\Monitoring\Subscriber
    {
        /** @tentative-return */
        public function commandStarted(\MongoDB\Driver\Monitoring\CommandStartedEvent $event): void;

        /** @tentative-return */
        public function commandSucceeded(\MongoDB\Driver\Monitoring\CommandSucceededEvent $event): void;

        /** @tentative-return */
        public function commandFailed(\MongoDB\Driver\Monitoring\CommandFailedEvent $event): void;
    }

    final class CommandFailedEvent
    {
        final private function __construct() {}
        final public function getCommandName(): string {}
        final public function getDurationMicros(): int {}
        final public function getError(): \Exception {}
        final public function getOperationId(): string {}
        final public function getReply(): object {}
        final public function getRequestId(): string {}
        final public function getServer(): \MongoDB\Driver\Server {}
        final public function getServiceId(): ?\MongoDB\BSON\ObjectId {}
        final public function getServerConnectionId(): ?int {}
        final public function __wakeup(): void {}
    }

    final class CommandStartedEvent
    {
        final private function __construct() {}
        final public function getCommand(): object {}
        final public function getCommandName(): string {}
        final public function getDatabaseName(): string {}
        final public function getOperationId(): string {}
        final public function getRequestId(): string {}
        final public function getServer(): \MongoDB\Driver\Server {}
        final public function getServiceId(): ?\MongoDB\BSON\ObjectId {}
        final public function getServerConnectionId(): ?int {}
        final public function __wakeup(): void {}
    }

    final class CommandSucceededEvent
    {
        final private function __construct() {}
        final public function getCommandName(): string {}
        final public function getDurationMicros(): int {}
        final public function getOperationId(): string {}
        final public function getReply(): object {}
        final public function getRequestId(): string {}
        final public function getServer(): \MongoDB\Driver\Server {}
        final public function getServiceId(): ?\MongoDB\BSON\ObjectId {}
        final public function getServerConnectionId(): ?int {}
        final public function __wakeup(): void {}
    }

    interface SDAMSubscriber extends \MongoDB\Driver\Monitoring\Subscriber
    {
        /** @tentative-return */
        public function serverChanged(\MongoDB\Driver\Monitoring\ServerChangedEvent $event): void;

        /** @tentative-return */
        public function serverClosed(\MongoDB\Driver\Monitoring\ServerClosedEvent $event): void;

        /** @tentative-return */
        public function serverOpening(\MongoDB\Driver\Monitoring\ServerOpeningEvent $event): void;

        /** @tentative-return */
        public function serverHeartbeatFailed(\MongoDB\Driver\Monitoring\ServerHeartbeatFailedEvent $event): void;

        /** @tentative-return */
        public function serverHeartbeatStarted(\MongoDB\Driver\Monitoring\ServerHeartbeatStartedEvent $event): void;

        /** @tentative-return */
        public function serverHeartbeatSucceeded(\MongoDB\Driver\Monitoring\ServerHeartbeatSucceededEvent $event): void;

        /** @tentative-return */
        public function topologyChanged(\MongoDB\Driver\Monitoring\TopologyChangedEvent $event): void;

        /** @tentative-return */
        public function topologyClosed(\MongoDB\Driver\Monitoring\TopologyClosedEvent $event): void;

        /** @tentative-return */
        public function topologyOpening(\MongoDB\Driver\Monitoring\TopologyOpeningEvent $event): void;
    }

    final class ServerChangedEvent
    {
        final private function __construct() {}
        final public function getPort(): int {}
        final public function getHost(): string {}
        final public function getNewDescription(): \MongoDB\Driver\ServerDescription {}
        final public function getPreviousDescription(): \MongoDB\Driver\ServerDescription {}
        final public function getTopologyId(): \MongoDB\BSON\ObjectId {}
        final public function __wakeup(): void {}
    }

    final class ServerClosedEvent
    {
        final private function __construct() {}
        final public function getPort(): int {}
        final public function getHost(): string {}
        final public function getTopologyId(): \MongoDB\BSON\ObjectId {}
        final public function __wakeup(): void {}
    }

    final class ServerHeartbeatFailedEvent
    {
        final private function __construct() {}
        final public function getDurationMicros(): int {}
        final public function getError(): \Exception {}
        final public function getPort(): int {}
        final public function getHost(): string {}
        final public function isAwaited(): bool {}
        final public function __wakeup(): void {}
    }

    final class ServerHeartbeatStartedEvent
    {
        final private function __construct() {}
        final public function getPort(): int {}
        final public function getHost(): string {}
        final public function isAwaited(): bool {}
        final public function __wakeup(): void {}
    }

    final class ServerHeartbeatSucceededEvent
    {
        final private function __construct() {}
        final public function getDurationMicros(): int {}
        final public function getReply(): object {}
        final public function getPort(): int {}
        final public function getHost(): string {}
        final public function isAwaited(): bool {}
        final public function __wakeup(): void {}
    }

    final class ServerOpeningEvent
    {
        final private function __construct() {}
        final public function getPort(): int {}
        final public function getHost(): string {}
        final public function getTopologyId(): \MongoDB\BSON\ObjectId {}
        final public function __wakeup(): void {}
    }

    final class TopologyChangedEvent
    {
        final private function __construct() {}
        final public function getNewDescription(): \MongoDB\Driver\TopologyDescription {}
        final public function getPreviousDescription(): \MongoDB\Driver\TopologyDescription {}
        final public function getTopologyId(): \MongoDB\BSON\ObjectId {}
        final public function __wakeup(): void {}
    }

    final class TopologyClosedEvent
    {
        final private function __construct() {}
        final public function getTopologyId(): \MongoDB\BSON\ObjectId {}
        final public function __wakeup(): void {}
    }

    final class TopologyOpeningEvent
    {
        final private function __construct() {}
        final public function getTopologyId(): \MongoDB\BSON\ObjectId {}
        final public function __wakeup(): void {}
    }
}

namespace MongoDB\Driver {
    interface CursorInterface extends \Traversable
    {
        /** @tentative-return */
        public function getId(): \MongoDB\Driver\CursorId;

        /** @tentative-return */
        public function getServer(): \MongoDB\Driver\Server;

        /** @tentative-return */
        public function isDead(): bool;

        /** @tentative-return */
        public function setTypeMap(array $typemap): void;

        /** @tentative-return */
        public function toArray(): array;
    }

    final class BulkWrite implements \Countable
    {
        final public function __construct(?array $options = null) {}
        public function count(): int {}
        public function delete(object|array $filter, ?array $deleteOptions = null): void {}
        final public function insert(object|array $document): mixed {}
        public function update(object|array $filter, object|array $newObj, ?array $updateOptions = null): void {}
        final public function __wakeup(): void {}
    }

    final class ClientEncryption
    {
        const AEAD_AES_256_CBC_HMAC_SHA_512_DETERMINISTIC = 'AEAD_AES_256_CBC_HMAC_SHA_512-Deterministic';
        const AEAD_AES_256_CBC_HMAC_SHA_512_RANDOM = 'AEAD_AES_256_CBC_HMAC_SHA_512-Random';
        const ALGORITHM_INDEXED = 'Indexed';
        const ALGORITHM_UNINDEXED = 'Unindexed';
        const QUERY_TYPE_EQUALITY = 'equality';
        final public function __construct(array $options) {}
        final public function addKeyAltName(\MongoDB\BSON\Binary $keyId, string $keyAltName): ?object {}
        final public function createDataKey(string $kmsProvider, ?array $options = null): \MongoDB\BSON\Binary {}
        final public function decrypt(\MongoDB\BSON\Binary $value): mixed {}
        final public function deleteKey(\MongoDB\BSON\Binary $keyId): object {}
        final public function encrypt(mixed $value, ?array $options = null): \MongoDB\BSON\Binary {}
        final public function getKey(\MongoDB\BSON\Binary $keyId): ?object {}
        final public function getKeyByAltName(string $keyAltName): ?object {}
        final public function getKeys(): \MongoDB\Driver\Cursor {}
        final public function removeKeyAltName(\MongoDB\BSON\Binary $keyId, string $keyAltName): ?object {}
        final public function rewrapManyDataKey(object|array $filter, ?array $options = null): object {}
        final public function __wakeup(): void {}
    }

    final class Command
    {
        final public function __construct(object|array $document, ?array $commandOptions = null) {}
        final public function __wakeup(): void {}
    }

    final class Cursor implements \Iterator, \MongoDB\Driver\CursorInterface
    {
        final private function __construct() {}
        public function current(): object|array|null {}
        final public function getId(): \MongoDB\Driver\CursorId {}
        final public function getServer(): \MongoDB\Driver\Server {}
        final public function isDead(): bool {}
        public function key(): ?int {}
        public function next(): void {}
        public function rewind(): void {}
        final public function setTypeMap(array $typemap): void {}
        final public function toArray(): array {}
        public function valid(): bool {}
        final public function __wakeup(): void {}
    }

    final class CursorId implements \Stringable, \Serializable
    {
        final private function __construct() {}
        final public static function __set_state(array $properties): \MongoDB\Driver\CursorId {}
        final public function __toString(): string {}
        final public function serialize(): string {}
        final public function unserialize($serialized): void {}
        final public function __unserialize(array $data): void {}
        final public function __serialize(): array {}
    }

    final class Manager
    {
        final public function __construct(?string $uri = null, ?array $uriOptions = null, ?array $driverOptions = null) {}
        final public function addSubscriber(\MongoDB\Driver\Monitoring\Subscriber $subscriber): void {}
        final public function createClientEncryption(array $options): \MongoDB\Driver\ClientEncryption {}
        final public function executeBulkWrite(string $namespace, \MongoDB\Driver\BulkWrite $bulk, \MongoDB\Driver\WriteConcern|array|null $options = null): \MongoDB\Driver\WriteResult {}
        final public function executeCommand(string $db, \MongoDB\Driver\Command $command, \MongoDB\Driver\ReadPreference|array|null $options = null): \MongoDB\Driver\Cursor {}
        final public function executeQuery(string $namespace, \MongoDB\Driver\Query $query, \MongoDB\Driver\ReadPreference|array|null $options = null): \MongoDB\Driver\Cursor {}
        final public function executeReadCommand(string $db, \MongoDB\Driver\Command $command, ?array $options = null): \MongoDB\Driver\Cursor {}
        final public function executeReadWriteCommand(string $db, \MongoDB\Driver\Command $command, ?array $options = null): \MongoDB\Driver\Cursor {}
        final public function executeWriteCommand(string $db, \MongoDB\Driver\Command $command, ?array $options = null): \MongoDB\Driver\Cursor {}
        final public function getEncryptedFieldsMap(): object|array|null {}
        final public function getReadConcern(): \MongoDB\Driver\ReadConcern {}
        final public function getReadPreference(): \MongoDB\Driver\ReadPreference {}
        final public function getServers(): array {}
        final public function getWriteConcern(): \MongoDB\Driver\WriteConcern {}
        final public function removeSubscriber(\MongoDB\Driver\Monitoring\Subscriber $subscriber): void {}
        final public function selectServer(?\MongoDB\Driver\ReadPreference $readPreference = null): \MongoDB\Driver\Server {}
        final public function startSession(?array $options = null): \MongoDB\Driver\Session {}
        final public function __wakeup(): void {}
    }

    final class Query
    {
        final public function __construct(object|array $filter, ?array $queryOptions = null) {}
        final public function __wakeup(): void {}
    }

    final class ReadConcern implements \MongoDB\BSON\Serializable, \Serializable
    {
        const LINEARIZABLE = 'linearizable';
        const LOCAL = 'local';
        const MAJORITY = 'majority';
        const AVAILABLE = 'available';
        const SNAPSHOT = 'snapshot';
        final public function __construct(?string $level = null) {}
        final public function getLevel(): ?string {}
        final public function isDefault(): bool {}
        final public static function __set_state(array $properties): \MongoDB\Driver\ReadConcern {}
        final public function bsonSerialize(): object|array {}
        final public function serialize(): string {}
        final public function unserialize($serialized): void {}
        final public function __unserialize(array $data): void {}
        final public function __serialize(): array {}
    }

    final class ReadPreference implements \MongoDB\BSON\Serializable, \Serializable
    {
        const RP_PRIMARY = 1;
        const RP_PRIMARY_PREFERRED = 5;
        const RP_SECONDARY = 2;
        const RP_SECONDARY_PREFERRED = 6;
        const RP_NEAREST = 10;
        const PRIMARY = 'primary';
        const PRIMARY_PREFERRED = 'primaryPreferred';
        const SECONDARY = 'secondary';
        const SECONDARY_PREFERRED = 'secondaryPreferred';
        const NEAREST = 'nearest';
        const NO_MAX_STALENESS = -1;
        const SMALLEST_MAX_STALENESS_SECONDS = 90;
        final public function __construct(string|int $mode, ?array $tagSets = null, ?array $options = null) {}
        final public function getHedge(): ?object {}
        final public function getMaxStalenessSeconds(): int {}
        final public function getMode(): int {}
        final public function getModeString(): string {}
        final public function getTagSets(): array {}
        final public static function __set_state(array $properties): \MongoDB\Driver\ReadPreference {}
        final public function bsonSerialize(): object|array {}
        final public function serialize(): string {}
        final public function unserialize($serialized): void {}
        final public function __unserialize(array $data): void {}
        final public function __serialize(): array {}
    }

    final class Server
    {
        const TYPE_UNKNOWN = 0;
        const TYPE_STANDALONE = 1;
        const TYPE_MONGOS = 2;
        const TYPE_POSSIBLE_PRIMARY = 3;
        const TYPE_RS_PRIMARY = 4;
        const TYPE_RS_SECONDARY = 5;
        const TYPE_RS_ARBITER = 6;
        const TYPE_RS_OTHER = 7;
        const TYPE_RS_GHOST = 8;
        const TYPE_LOAD_BALANCER = 9;
        final private function __construct() {}
        final public function executeBulkWrite(string $namespace, \MongoDB\Driver\BulkWrite $bulkWrite, \MongoDB\Driver\WriteConcern|array|null $options = null): \MongoDB\Driver\WriteResult {}
        final public function executeCommand(string $db, \MongoDB\Driver\Command $command, \MongoDB\Driver\ReadPreference|array|null $options = null): \MongoDB\Driver\Cursor {}
        final public function executeQuery(string $namespace, \MongoDB\Driver\Query $query, \MongoDB\Driver\ReadPreference|array|null $options = null): \MongoDB\Driver\Cursor {}
        final public function executeReadCommand(string $db, \MongoDB\Driver\Command $command, ?array $options = null): \MongoDB\Driver\Cursor {}
        final public function executeReadWriteCommand(string $db, \MongoDB\Driver\Command $command, ?array $options = null): \MongoDB\Driver\Cursor {}
        final public function executeWriteCommand(string $db, \MongoDB\Driver\Command $command, ?array $options = null): \MongoDB\Driver\Cursor {}
        final public function getHost(): string {}
        final public function getInfo(): array {}
        final public function getLatency(): ?int {}
        final public function getPort(): int {}
        final public function getServerDescription(): \MongoDB\Driver\ServerDescription {}
        final public function getTags(): array {}
        final public function getType(): int {}
        final public function isArbiter(): bool {}
        final public function isHidden(): bool {}
        final public function isPassive(): bool {}
        final public function isPrimary(): bool {}
        final public function isSecondary(): bool {}
        final public function __wakeup(): void {}
    }

    final class ServerApi implements \MongoDB\BSON\Serializable, \Serializable
    {
        const V1 = '1';
        final public function __construct(string $version, ?bool $strict = null, ?bool $deprecationErrors = null) {}
        final public static function __set_state(array $properties): \MongoDB\Driver\ServerApi {}
        final public function bsonSerialize(): object|array {}
        final public function serialize(): string {}
        final public function unserialize($serialized): void {}
        final public function __unserialize(array $data): void {}
        final public function __serialize(): array {}
    }

    final class ServerDescription
    {
        const TYPE_UNKNOWN = 'Unknown';
        const TYPE_STANDALONE = 'Standalone';
        const TYPE_MONGOS = 'Mongos';
        const TYPE_POSSIBLE_PRIMARY = 'PossiblePrimary';
        const TYPE_RS_PRIMARY = 'RSPrimary';
        const TYPE_RS_SECONDARY = 'RSSecondary';
        const TYPE_RS_ARBITER = 'RSArbiter';
        const TYPE_RS_OTHER = 'RSOther';
        const TYPE_RS_GHOST = 'RSGhost';
        const TYPE_LOAD_BALANCER = 'LoadBalancer';
        final private function __construct() {}
        final public function getHelloResponse(): array {}
        final public function getHost(): string {}
        final public function getLastUpdateTime(): int {}
        final public function getPort(): int {}
        final public function getRoundTripTime(): ?int {}
        final public function getType(): string {}
        final public function __wakeup(): void {}
    }

    final class TopologyDescription
    {
        const TYPE_UNKNOWN = 'Unknown';
        const TYPE_SINGLE = 'Single';
        const TYPE_SHARDED = 'Sharded';
        const TYPE_REPLICA_SET_NO_PRIMARY = 'ReplicaSetNoPrimary';
        const TYPE_REPLICA_SET_WITH_PRIMARY = 'ReplicaSetWithPrimary';
        const TYPE_LOAD_BALANCED = 'LoadBalanced';
        final private function __construct() {}
        final public function getServers(): array {}
        final public function getType(): string {}
        final public function hasReadableServer(?\MongoDB\Driver\ReadPreference $readPreference = null): bool {}
        final public function hasWritableServer(): bool {}
        final public function __wakeup(): void {}
    }

    final class Session
    {
        const TRANSACTION_NONE = 'none';
        const TRANSACTION_STARTING = 'starting';
        const TRANSACTION_IN_PROGRESS = 'in_progress';
        const TRANSACTION_COMMITTED = 'committed';
        const TRANSACTION_ABORTED = 'aborted';
        final private function __construct() {}
        final public function abortTransaction(): void {}
        final public function advanceClusterTime(object|array $clusterTime): void {}
        final public function advanceOperationTime(\MongoDB\BSON\TimestampInterface $operationTime): void {}
        final public function commitTransaction(): void {}
        final public function endSession(): void {}
        final public function getClusterTime(): ?object {}
        final public function getLogicalSessionId(): object {}
        final public function getOperationTime(): ?\MongoDB\BSON\Timestamp {}
        final public function getServer(): ?\MongoDB\Driver\Server {}
        final public function getTransactionOptions(): ?array {}
        final public function getTransactionState(): string {}
        final public function isDirty(): bool {}
        final public function isInTransaction(): bool {}
        final public function startTransaction(?array $options = null): void {}
        final public function __wakeup(): void {}
    }

    final class WriteConcern implements \MongoDB\BSON\Serializable, \Serializable
    {
        const MAJORITY = 'majority';
        final public function __construct(string|int $w, ?int $wtimeout = null, ?bool $journal = null) {}
        final public function getJournal(): ?bool {}
        final public function getW(): string|int|null {}
        final public function getWtimeout(): int {}
        final public function isDefault(): bool {}
        final public static function __set_state(array $properties): \MongoDB\Driver\WriteConcern {}
        final public function bsonSerialize(): object|array {}
        final public function serialize(): string {}
        final public function unserialize($serialized): void {}
        final public function __unserialize(array $data): void {}
        final public function __serialize(): array {}
    }

    final class WriteConcernError
    {
        final private function __construct() {}
        final public function getCode(): int {}
        final public function getInfo(): ?object {}
        final public function getMessage(): string {}
        final public function __wakeup(): void {}
    }

    final class WriteError
    {
        final private function __construct() {}
        final public function getCode(): int {}
        final public function getIndex(): int {}
        final public function getInfo(): ?object {}
        final public function getMessage(): string {}
        final public function __wakeup(): void {}
    }

    final class WriteResult
    {
        final private function __construct() {}
        final public function getInsertedCount(): ?int {}
        final public function getMatchedCount(): ?int {}
        final public function getModifiedCount(): ?int {}
        final public function getDeletedCount(): ?int {}
        final public function getUpsertedCount(): ?int {}
        final public function getServer(): \MongoDB\Driver\Server {}
        final public function getUpsertedIds(): array {}
        final public function getWriteConcernError(): ?\MongoDB\Driver\WriteConcernError {}
        final public function getWriteErrors(): array {}
        final public function isAcknowledged(): bool {}
        final public function __wakeup(): void {}
    }
}

namespace MongoDB\Driver\Exception {
    interface Exception extends \Throwable {}

    class RuntimeException extends \RuntimeException implements \MongoDB\Driver\Exception\Exception
    {
        protected $errorLabels;
        final public function hasErrorLabel(string $errorLabel): bool {}
    }

    class ServerException extends \MongoDB\Driver\Exception\RuntimeException {}
    class ConnectionException extends \MongoDB\Driver\Exception\RuntimeException {}

    abstract class WriteException extends \MongoDB\Driver\Exception\ServerException
    {
        protected $writeResult;
        final public function getWriteResult(): \MongoDB\Driver\WriteResult {}
    }

    class AuthenticationException extends \MongoDB\Driver\Exception\ConnectionException {}
    class BulkWriteException extends \MongoDB\Driver\Exception\WriteException {}

    class CommandException extends \MongoDB\Driver\Exception\ServerException
    {
        protected $resultDocument;
        final public function getResultDocument(): object {}
    }

    final class ConnectionTimeoutException extends \MongoDB\Driver\Exception\ConnectionException {}
    class EncryptionException extends \MongoDB\Driver\Exception\RuntimeException {}
    final class ExecutionTimeoutException extends \MongoDB\Driver\Exception\ServerException {}
    class InvalidArgumentException extends \InvalidArgumentException implements \MongoDB\Driver\Exception\Exception {}
    class LogicException extends \LogicException implements \MongoDB\Driver\Exception\Exception {}
    final class SSLConnectionException extends \MongoDB\Driver\Exception\ConnectionException {}
    class UnexpectedValueException extends \UnexpectedValueException implements \MongoDB\Driver\Exception\Exception {}
}
