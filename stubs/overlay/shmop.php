<?php

/** @replaces-resource */
class Shmop {}
