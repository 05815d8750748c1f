<?php

/** @replaces-resource */
class EnchantBroker {}

/** @replaces-resource */
class EnchantDictionary {}
