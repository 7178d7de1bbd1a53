# A key-value log of external terms with checksums, recovered after a torn write.
defmodule Log do
  def append(path, term) do
    body = :erlang.term_to_binary(term)
    File.write!(path, [<<byte_size(body)::16, :erlang.crc32(body)::32>>, body], [:append])
  end

  def replay(path) do
    Stream.resource(fn -> File.open!(path, [:read, :binary]) end, &next/1, &File.close/1)
    |> Enum.reduce(%{}, fn
      {:put, k, v}, acc -> Map.put(acc, k, v)
      {:delete, k}, acc -> Map.delete(acc, k)
    end)
  end

  defp next(file) do
    with <<size::16, sum::32>> <- IO.binread(file, 6), <<body::binary-size(size)>> <- IO.binread(file, size), ^sum <- :erlang.crc32(body) do
      {[:erlang.binary_to_term(body, [:safe])], file}
    else
      _ -> {:halt, file}
    end
  end
end

dir = Path.join(System.tmp_dir!(), "store_#{System.unique_integer([:positive])}")
path = Path.join([dir, "data", "0001.log"])
path |> Path.dirname() |> File.mkdir_p!()
Enum.each([{:put, "a", 1..9//2}, {:put, {1, 2.5}, 2 ** 80}, {:put, "b", <<1::3>>}, {:delete, "a"}], &Log.append(path, &1))
IO.inspect(Log.replay(path))
File.write!(path, binary_slice(File.read!(path), 0..-3//1))
IO.inspect(Log.replay(path))
File.rename!(path, Path.rootname(path) <> ".old")
IO.inspect({File.read(path), dir |> Path.join("**/*.{log,old}") |> Path.wildcard() |> Enum.map(&Path.relative_to(&1, dir))})
IO.inspect({File.rmdir(dir), length(File.rm_rf!(dir))})
