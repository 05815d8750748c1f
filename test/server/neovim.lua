-- Run by editors.test.ts in a project's folder. It writes what the editor ended up with as JSON.
local function wait_for(what, condition)
  assert(vim.wait(30000, condition, 10), 'timed out waiting for ' .. what)
end

local function request(method, params)
  local _, reply = next(assert(vim.lsp.buf_request_sync(0, method, params, 30000)))
  return assert(reply.result, vim.inspect(reply))
end

local function converse()
  local cmd = { vim.env.NODE, vim.env.KPHP_LS, '--stdio' }
  local settings = { ['kphp-ls'] = { rules = { ['php/undefined-function'] = 'warning' } } }
  if vim.lsp.enable then
    vim.lsp.config('kphp_ls', { cmd = cmd, settings = settings })
    vim.lsp.enable('kphp_ls')
  else
    require('kphp_ls').setup({ cmd = cmd, settings = settings })
  end
  vim.cmd('filetype on')
  vim.cmd('edit package/main.php')
  local seen = {}

  wait_for('a diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
  seen.diagnostics = vim.tbl_map(function(each)
    return { each.code, each.severity, vim.fn.getline(each.lnum + 1):sub(each.col + 1, each.end_col) }
  end, vim.diagnostic.get(0))

  local line = vim.fn.getline(2)
  vim.api.nvim_buf_set_text(0, 1, line:find('gret') + 1, 1, line:find('gret') + 1, { 'e' })
  wait_for('the diagnostic to go', function() return #vim.diagnostic.get(0) == 0 end)

  local _, client = next((vim.lsp.get_clients or vim.lsp.get_active_clients)())
  vim.fn.search('greet')
  seen.hover = request('textDocument/hover', vim.lsp.util.make_position_params(0, client.offset_encoding)).contents.value
  vim.lsp.buf.definition()
  wait_for('the jump', function() return vim.fn.expand('%:t') ~= 'main.php' end)
  seen.definition = { vim.fn.expand('%:t'), vim.fn.expand('<cword>') }

  vim.lsp.buf.rename('wave')
  wait_for('the rename', function() return vim.fn.getline('.'):find('wave') ~= nil end)
  seen.renamed = vim.fn.getbufline('main.php', 2)[1]
  return seen
end

local succeeded, result = pcall(converse)
io.stdout:write(vim.fn.json_encode(succeeded and result or { failure = result }))
vim.cmd('qall!')
