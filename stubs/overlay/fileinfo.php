<?php

/** @param resource|string $filename */
function mime_content_type() {}
