# Rebuilds a file tree from a shell transcript with nested Access paths.
defmodule Disk do
  def build(lines) do
    {tree, _} = Enum.reduce(lines, {%{}, []}, &line/2)
    tree
  end

  defp line("$ cd /", {tree, _}), do: {tree, []}
  defp line("$ cd ..", {tree, [_ | up]}), do: {tree, up}
  defp line("$ cd " <> name, {tree, path}), do: {tree, [name | path]}
  defp line("$ ls", state), do: state
  defp line("dir " <> _, state), do: state

  defp line(file, {tree, path}) do
    {size, " " <> name} = Integer.parse(file)
    keys = [name | path] |> Enum.reverse() |> Enum.map(&Access.key(&1, %{}))
    {put_in(tree, keys, size), path}
  end

  def sizes(tree, path \\ "/") do
    {nested, total} =
      Enum.flat_map_reduce(tree, 0, fn
        {name, %{} = dir}, sum ->
          [{_, size} | _] = found = sizes(dir, Path.join(path, name))
          {found, sum + size}

        {_, size}, sum ->
          {[], sum + size}
      end)

    [{path, total} | nested]
  end

  def print(tree, indent \\ "") do
    tree
    |> Enum.sort_by(fn {name, node} -> {not is_map(node), String.downcase(name)} end)
    |> Enum.with_index(1)
    |> Enum.each(fn {{name, node}, i} ->
      {branch, more} = if i == map_size(tree), do: {"└── ", "    "}, else: {"├── ", "│   "}
      IO.puts([indent, branch, name, if(is_map(node), do: "/", else: " (#{node}, #{Path.extname(name)})")])
      is_map(node) && print(node, indent <> more)
    end)
  end
end

tree =
  ~w[$_cd_/ $_ls dir_lib 120_mix.exs 48_README.md $_cd_lib $_ls 900_app.ex $_cd_web 4410_router.ex 77_Page.heex $_cd_.. $_cd_.. $_cd_test 310_app.exs]
  |> Enum.map(&String.replace(&1, "_", " "))
  |> Disk.build()

IO.inspect(tree)
Disk.print(tree)
IO.inspect(Disk.sizes(tree))
IO.inspect(pop_in(tree, ["lib", "web"]))
