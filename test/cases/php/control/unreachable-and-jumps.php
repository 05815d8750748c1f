<?php
function after(int $n) {
  switch ($n) {
    case 1:
      return 1;
      break;
    case 2:
      continue; //! warning php/invalid-jump: only leaves the switch
  }
  foreach ([1] as $item) {
    if ($item > $n) break 2; //! error php/invalid-jump: from inside 1 loop
  }
  if ($n > 5) goto end;
  if ($n > 6) goto nowhere; //! error php/invalid-jump: Label nowhere
  return 2;
  echo 1; //! hint php/unreachable-code
  echo 2;
  end:
  return 3;
}

exit;
function hoisted() {}
