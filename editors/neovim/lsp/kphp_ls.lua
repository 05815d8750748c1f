-- The configuration that vim.lsp.enable('kphp_ls') reads in Neovim 0.11 and newer.
return {
  cmd = { 'kphp-ls', '--stdio' },
  filetypes = { 'php' },
  -- In order of priority. With .git before composer.json, nested packages stay in one project.
  root_markers = { 'kphp-ls.json', '.git', 'composer.json' },
  -- Only pushed diagnostics reach closed files without being asked for.
  init_options = { diagnostics = { channel = 'push' } },
  commands = {
    -- What a code lens runs.
    ['editor.action.showReferences'] = function(command, context)
      local encoding = vim.lsp.get_client_by_id(context.client_id).offset_encoding
      local items = vim.lsp.util.locations_to_items(command.arguments[3], encoding)
      vim.fn.setqflist({}, ' ', { title = command.title, items = items })
      vim.cmd('copen')
    end,
  },
}
