//- file: vendor/acme/view/view.php
<?php
interface View {}
function view(): View { return $GLOBALS['view']; }
//- file: index.php
<?php
class Page implements View { public function title() {} }

function narrowed() {
  $view = view();
  if (!$view instanceof Page) throw new LogicException();
  $view->title();
}
function annotated() {
  /** @var Page $view */
  $view = view();
  $view->title();
}
function page(): Page {
  $view = view();
  assert($view instanceof Page);
  return $view;
}
page()->title();
view()->title();
view()->nowhere(); //! warning php/undefined-method
