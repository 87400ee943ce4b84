-- Plays a user in a headless Neovim, and prints what it saw as JSON.
local seen = {}

local function await(what, is_ready)
  assert(vim.wait(120000, is_ready, 50), "Gave up waiting for " .. what)
end

local function await_diagnostics(count)
  await(count .. " diagnostics", function()
    return #vim.diagnostic.get(0) == count
  end)
  return vim.diagnostic.get(0)
end

local ok, problem = pcall(function()
  vim.cmd("edit src/label.ts")
  seen.opened = await_diagnostics(1)
  seen.underlined = vim.api.nvim_buf_get_lines(0, seen.opened[1].lnum, seen.opened[1].lnum + 1, true)[1]
    :sub(seen.opened[1].col + 1, seen.opened[1].end_col)

  vim.ui.select = function(items, options, choose)
    seen.menu = vim.tbl_map(options.format_item, items)
    choose(items[1], 1)
  end
  vim.api.nvim_win_set_cursor(0, { seen.opened[1].lnum + 1, seen.opened[1].col })
  vim.lsp.buf.code_action()
  await_diagnostics(0)
  vim.cmd("write")

  -- Neovim tells the server nothing of this.
  vim.fn.writefile({ 'export type Status = "draft" | "sent" | "paid" | "refunded" | "void";' }, "src/status.ts")
  seen.changed = await_diagnostics(1)
end)

seen.problem = not ok and problem or nil
io.stdout:write(vim.json.encode(seen))
vim.cmd("qall!")
