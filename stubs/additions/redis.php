<?php

// Only in builds with msgpack.
class Redis
{
    const SERIALIZER_MSGPACK = 3;
}
