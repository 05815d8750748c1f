<?php

/** @since 8.5 */
function enchant_dict_remove(EnchantDictionary $dictionary, string $word): void {}

/** @since 8.5 */
function enchant_dict_remove_from_session(EnchantDictionary $dictionary, string $word): void {}
