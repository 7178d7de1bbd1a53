# A segment that cannot be built raises :badarg, and the ArgumentError still says which segment.
defmodule Build do
  def all(word, number), do: [fn -> word <> "s" end, fn -> <<1, word::8>> end, fn -> <<number::utf8>> end]
end

for build <- Build.all(:rock, -1) do
  try do
    build.()
  catch
    :error, reason -> IO.inspect({reason, Exception.normalize(:error, reason, __STACKTRACE__).message})
  end
end
