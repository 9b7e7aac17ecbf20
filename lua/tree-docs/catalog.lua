return {
  filetypes = {
    javascript = true,
    javascriptreact = true,
    typescript = true,
    typescriptreact = true,
    lua = true,
    python = true,
  },
  extensions = {},
  kinds = {},
  specs = {},
}
