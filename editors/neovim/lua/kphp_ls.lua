-- Starts the server in Neovim 0.7 to 0.10, which have no vim.lsp.enable.
local M = {}

local function find_root(file, markers)
  for _, marker in ipairs(markers) do
    local folder, parent = file, vim.fn.fnamemodify(file, ':h')
    while parent ~= folder do
      folder, parent = parent, vim.fn.fnamemodify(parent, ':h')
      if vim.loop.fs_stat(folder .. '/' .. marker) then
        return folder
      end
    end
  end
end

--- `options` are merged over lsp/kphp_ls.lua: for example `cmd`, `settings` or `on_attach`.
function M.setup(options)
  local defaults = dofile(vim.api.nvim_get_runtime_file('lsp/kphp_ls.lua', false)[1])
  local capabilities = vim.lsp.protocol.make_client_capabilities()
  -- Neovim 0.7 answers requests for settings, but does not say so.
  capabilities.workspace.configuration = true
  local config = vim.tbl_deep_extend('force', defaults, { name = 'kphp_ls', capabilities = capabilities }, options or {})
  local clients = {}
  vim.api.nvim_create_autocmd('FileType', {
    group = vim.api.nvim_create_augroup('kphp_ls', {}),
    pattern = config.filetypes,
    callback = function(event)
      local root = find_root(vim.api.nvim_buf_get_name(event.buf), config.root_markers)
      local key = root or ''
      if not clients[key] or not vim.lsp.get_client_by_id(clients[key]) then
        clients[key] = vim.lsp.start_client(vim.tbl_extend('force', config, { root_dir = root }))
      end
      if clients[key] then
        vim.lsp.buf_attach_client(event.buf, clients[key])
      end
    end,
  })
end

return M
