# Log files rotated by size, then searched line by line with their numbers.
defmodule Rotate do
  def write(dir, line) do
    path = Path.join(dir, "now.log")

    with {:ok, %File.Stat{size: size, type: :regular}} when size > 20 <- File.stat(path) do
      File.cp!(path, Path.join(dir, "#{length(File.ls!(dir))}.log"))
      File.rm!(path)
    end

    File.open!(path, [:append, :utf8], &IO.puts(&1, line))
  end
end

dir = Path.expand("rotate_#{System.unique_integer([:positive])}", System.tmp_dir())
File.mkdir!(dir)
for n <- 1..7, do: Rotate.write(dir, "#{n} #{if rem(n, 3) == 0, do: "défaut", else: "fine"}")

for name <- Enum.sort(File.ls!(dir)), {line, n} <- dir |> Path.join(name) |> File.stream!() |> Stream.with_index(1), String.contains?(line, ["dé", "7"]) do
  IO.write("#{name}:#{n}:#{line}")
end

copy = Path.join(dir, "upper")
dir |> Path.join("1.log") |> File.stream!() |> Stream.map(&String.upcase/1) |> Enum.into(File.stream!(copy))
IO.inspect({File.read!(copy), File.mkdir(dir), File.ls(copy), File.dir?(copy)})
File.rm_rf!(dir)
