//- config: {"level": 2}
<?php

// PHP serves these members without declaring them, so reflection alone would make each line an error.
function served(SimpleXMLElement $feed, DOMNodeList $nodes, DateInterval $span, PDO $database, Closure $callback): array
{
    $database->sqliteCreateFunction('now', 'time');
    return [$feed->channel['id'], $nodes[0], $span->days, $callback->__invoke(1, 2), getallheaders(), STDIN];
}
