//- config: {"customRules": [{"name": "loose-search", "pattern": "in_array($needle, $_)", "filters": ["needle:string"], "message": "{{.needle}} is compared loosely", "severity": "error"}]}
//- only: custom/
<?php
function isKnown(string $name, int $id, array $known): bool
{
    // kphp-ls-ignore custom/loose-search
    $isSuppressed = in_array($name, $known);
    return $isSuppressed
        || in_array($id, $known)
        || in_array($name, $known, true)
        || \in_array($name, $known); //! error custom/loose-search: $name is compared loosely
}
