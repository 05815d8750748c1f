<?php

/** @removed 7.0 */
function ereg(string $pattern, string $string, &$regs = null): int|false {}

/** @removed 7.0 */
function eregi(string $pattern, string $string, &$regs = null): int|false {}

/** @removed 7.0 */
function ereg_replace(string $pattern, string $replacement, string $string): string {}

/** @removed 7.0 */
function eregi_replace(string $pattern, string $replacement, string $string): string {}

/** @removed 7.0 */
function split(string $pattern, string $string, int $limit = -1): array|false {}

/** @removed 7.0 */
function spliti(string $pattern, string $string, int $limit = -1): array|false {}

/** @removed 7.0 */
function sql_regcase(string $string): string {}
