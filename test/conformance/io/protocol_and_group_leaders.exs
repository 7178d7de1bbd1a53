# Pins the requests that IO functions send, group leaders and their inheritance, and devices that fail.
defmodule Spy do
  def loop(owner) do
    receive do
      {:io_request, from, tag, request} ->
        send(owner, {:asked, request})
        send(from, {:io_reply, tag, if(elem(request, 0) == :put_chars, do: :ok, else: "typed\n")})
        loop(owner)
    end
  end
end

spy = spawn_link(Spy, :loop, [self()])
console = Process.group_leader()
IO.inspect({Process.alive?(console), Process.info(self(), :group_leader) == {:group_leader, console}})

Process.group_leader(self(), spy)
IO.puts(["a", ?b])
IO.write(1)
IO.binwrite([1, 2])
IO.inspect(:x, label: "label")
answers = [IO.gets("name? "), IO.getn("key", 2), IO.read(:line)]
Task.await(Task.async(fn -> IO.puts("from a child") end))
Process.group_leader(self(), console)

IO.inspect(answers)
for _ <- 1..8, do: receive(do: ({:asked, request} -> IO.inspect(request)))

tag = make_ref()
send(console, {:io_request, self(), tag, {:put_chars, :unicode, "by hand\n"}})
receive do: ({:io_reply, ^tag, reply} -> IO.inspect(reply))
IO.puts(console, "by pid")

{dead, monitor} = spawn_monitor(fn -> :ok end)
receive do: ({:DOWN, ^monitor, _, _, _} -> :ok)

for device <- [dead, :nobody] do
  try do
    IO.puts(device, "lost")
  rescue
    e -> IO.inspect(e.__struct__)
  end
end

IO.inspect({IO.gets(dead, ""), IO.gets("no input> "), IO.read(:eof), IO.read(3)})
IO.inspect(Process.info(self(), :messages))
