# Exceptions that wrap their causes, reraise with the first trace, and always clean up.
defmodule LoadError do
  defexception [:path, :cause]

  @impl true
  def exception({path, cause}), do: %LoadError{path: path, cause: cause}

  @impl true
  def message(%{path: path, cause: cause}), do: "in #{path}: " <> Exception.message(cause)
end

defmodule Loader do
  @files %{"main" => ["1", {:include, "lib"}], "lib" => [{:include, "deep"}], "deep" => ["2", :three], "ok" => ["4"]}

  def load(path) do
    Enum.map(@files[path] || raise(File.Error, reason: :enoent, action: "read", path: path), &item/1)
  rescue
    e -> reraise LoadError, {path, e}, __STACKTRACE__
  after
    Process.put(:closed, [path | Process.get(:closed, [])])
  end

  def item({:include, path}), do: load(path)
  def item(text) when is_binary(text), do: String.to_integer(text)
end

for path <- ~w(ok main none) do
  try do
    IO.inspect(Loader.load(path))
  rescue
    e in LoadError ->
      IO.puts(Exception.format_banner(:error, e))
      {module, name, args, place} = hd(__STACKTRACE__)
      IO.puts("#{Exception.format_mfa(module, name, args)} line #{place[:line]}")
  end

  IO.inspect(Process.delete(:closed))
end
