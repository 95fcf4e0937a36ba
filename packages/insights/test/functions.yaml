# File name: content. `TODO: in f` is inside the function f, and `TODO: in none` inside no function.
a.ts: |
  // TODO: in none
  export async function load<T extends { id: string }, U>(
    a: Map<T, U>, // TODO: in load
    { b = {} },
  ): Promise<{ ok: boolean }> {
    // function fake() {
    const s = 'function quoted() {', t = `} ${f({ a: `}` })} {{
    function templated() {`;
    if (/[}"]/.test(s)) {
      for (const x of a) {
        // TODO: in load
      }
    }
    function inner() {
      /* TODO: in inner */
    }
    switch (a) { case f(): { /* TODO: in load */ } }
    const doubled = xs.map((x) => {
      // TODO: in load
    });
    try {} catch (error) {
      // TODO: in load
    }
  } // TODO: in none
  function shape(): { a: 1 } {
    // TODO: in shape
  }
  function wide(): Promise<
    | { a: 1 }
    | undefined
  > {
    // TODO: in wide
  }
  class A extends mixin(B) {
    // TODO: in none
    @log() private static async *each<K>(a: K): Iterable<K> {
      // TODO: in each
    }
    // TODO: in none
    get size() { return 1; /* TODO: in size */ }
    constructor(private a: string) {
      // TODO: in constructor
    }
    #handle = async (event: E): Promise<void> => {
      // TODO: in #handle
    };
  }
  export const add: Adder<A, B> = (a, b) =>
    // TODO: in add
    a + b;
  // TODO: in none
  const api = {
    one: 1,
    fetch() {
      // TODO: in fetch
    },
    // TODO: in none
    save: function () {
      // TODO: in save
    },
    drop: id => { /* TODO: in drop */ },
  };
  type Make = () => {
    // TODO: in none
  };
  interface Store {
    read(): void;
    // TODO: in none
  }
  describe('x', () => {
    // TODO: in none
  });
  while (go()) {
    // TODO: in none
  }
b.js: |
  const short = () => 1
  // TODO: in none
  exports.run = function () {
    // TODO: in run
  }
  function allman()
  {
    // TODO: in allman
  }
a.tsx: |
  export const View = ({ a }: Props) => (
    <p>
      Don't :) {a} won't
      {/* TODO: in View */}
    </p>
  );
  export default function Page() {
    const onClick = useCallback(() => {
      // TODO: in onClick
    }, []);
    return <a href="x">it's {a && <b />} {/* TODO: in Page */} that's</a>;
  }
  // TODO: in none
a.vue: |
  <template>
    <p>it's function no() {</p>
    <!-- TODO: in none -->
  </template>
  <script>
  export default { methods: { go() {
    // TODO: in go
  } } };
  </script>
a.py: |
  @cached(
      size=1)
  async def load(
      a,  # TODO: in load
  ):
      """TODO: in load"""
      text = """
  def quoted():
  """
  # TODO: in load
      def inner():
          pass  # TODO: in inner
          # TODO: in inner
      # TODO: in load
      if a:
          x = [
  1]
          # TODO: in load
  # TODO: in none
  class A:
      def one(self): return 1
      # TODO: in none
      def größe(self):
          # def fake():
          return 2  # TODO: in größe
  if main:
      # TODO: in none
      run()
a.go: |
  func (s *Store) Get(k string) (interface{}, error) {
  	raw := `}
  func quoted() {`
  	if v, ok := s.find(k); ok {
  		go func() {
  			// TODO: in Get
  		}()
  	}
  }
  func external()
  type T struct {
  	// TODO: in none
  }
  func Map[T any](xs []T) interface{} {
  	// TODO: in Map
  }
a.rs: |
  impl<'a> Parser<'a> {
      // TODO: in none
      pub async fn next<T: Into<u8>>(&'a self) -> Option<&'a str>
      where
          T: Clone,
      {
          let (c, s) = ('}', r#"fn no() { " }}"#);
          match c { _ => {
              // TODO: in next
          } }
      }
  }
  trait T { fn required(&self);
      // TODO: in none
  }
a.c: |
  #define BLOCK(x) do { \
    f(x);
  static struct node *
  make_node(int a)
  {
  #ifdef A
      if (a) {
  #else
      if (!a) {
  #endif
          list_for_each(p, list) {
              char c = '}'; /* TODO: in make_node */
          }
      }
  }
  int prototype(void);
  struct point {
      int x; /* TODO: in none */
  };
a.cpp: |
  namespace app {
  class Box : public Base<int> {
   public:
    // TODO: in none
    explicit Box(int n) : size_{n}, data_(n) {
      // TODO: in Box
    }
    bool operator==(const Box& o) const noexcept {
      // TODO: in operator==
    }
  };
  template <typename T = int>
  auto Box::get() const -> std::vector<T> {
    auto s = R"x(})")x";
    std::sort(a, b, [&](int a) {
      if constexpr (a) { /* TODO: in Box::get */ }
    });
  }
  Box::~Box() { /* TODO: in Box::~Box */ }
  }
A.java: |
  public record A(int x) {
    // TODO: in none
    @Test(timeout = 1) public <T> List<T> all(@Named("}") int a)
        throws IOException, Other {
      synchronized (this) {
        try (var r = open()) {
          // TODO: in all
        }
      }
      run(new Runnable() {
        // TODO: in all
        public void run() {
          // TODO: in run
        }
      });
    }
    static {
      // TODO: in none
    }
  }
a.cs: |
  class A(int n) : Base(n)
  {
      // TODO: in none
      [Fact]
      public async Task<(int, int)> Load<T>(string p = @"C:\") where T : new()
      {
          using (var f = Open())
          {
              foreach (var x in f) { /* TODO: in Load */ }
          }
      }
      int Twice(int a) =>
          // TODO: in Twice
          a * 2;
  }
a.kt: |
  fun one() = 1
  class A(val x: Int) {
      // TODO: in none
      suspend fun <T> List<T>.load(a: Int = 1): T {
          items.forEach { println("${f("}")}")
              // TODO: in load
          }
      }
      fun pick(a: Int) = when (a) {
          // TODO: in pick
      }
  }
a.scala: |
  object A {
    def add(a: Int)(b: Int): Int = {
      // TODO: in add
    }
    // TODO: in none
  }
a.swift: |
  protocol P {
      func required()
      // TODO: in none
  }
  struct V {
      init(a: Int) { /* TODO: in init */ }
      func load<T>(_ a: T) async throws -> [T] {
          guard let x = f("\(g("}"))") else {
              // TODO: in load
          }
      }
  }
a.php: |
  <p>it's {</p>
  <?php
  class A {
      public function load(array $a): ?int
      {
          $s = <<<TEXT
          it's }
          TEXT;
          // TODO: in load
      }
      // TODO: in none
  }
a.sh: |
  deploy() {
    case "$1" in
      a) echo "${#x} }" ;;
    esac
    cat <<EOF
  it's }
  EOF
    # TODO: in deploy
  }
  # TODO: in none
  function clean-up {
    # TODO: in clean-up
  }
a.rb: |
  class A
    def size = 1
    # TODO: in none
    def self.valid?(a)
      return if a.end
      x = if a then 1 else 2 end
      while a do a.class end
      text = <<~TEXT
        it's the end
      TEXT
      a.each do |b|
        # TODO: in valid?
      end
    rescue Error
      # TODO: in valid?
    end
    # TODO: in none
    def name=(value)
      # TODO: in name=
    end
  end
a.lua: |
  function M.load(a)
    for i = 1, 2 do if a then print("end") end end
    -- TODO: in M.load
  end
  -- TODO: in none
  local save = function()
    -- TODO: in save
  end
a.ex: |
  defmodule A do
    def one, do: 1
    # TODO: in none
    defp load(a) when a > 0 do
      Enum.map(a, fn x -> x end)
      # TODO: in load
    end
  end
a.jl: |
  function push!(a)
      b = [x for x in a if x > a[end]]
      # TODO: in push!
  end
  # TODO: in none
a.pl: |
  sub load {
      my $s = "}";
      # TODO: in load
  }
  # TODO: in none
a.ps1: |
  function Get-Thing($a) {
      if ($a) { "C:\" }
      # TODO: in Get-Thing
  }
a.dart: |
  class A {
    Future<void> load() async {
      // TODO: in load
    }
  }
a.vb: |
  Public Sub Load()
      If a Then Exit Sub
      ' TODO: in Load
  End Sub
  ' TODO: in none
a.m: |
  @implementation A
  - (void)load:(NSString *)a with:(int)b {
      // TODO: in load
  }
  @end
a.groovy: |
  def load(a) {
      // TODO: in load
  }
a.zig: |
  pub fn load(a: u8) !void {
      // TODO: in load
  }
a.sol: |
  contract A {
      function load(uint a) public view returns (uint) {
          // TODO: in load
      }
  }
a.r: |
  load.all <- function(a) {
    # TODO: in load.all
  }
a.svelte: |
  <script>
    function load() {
      // TODO: in load
    }
  </script>
a.bzl: |
  def load_all(a):
      pass  # TODO: in load_all
a.gd: |
  func load(a):
      pass  # TODO: in load
a.nim: |
  proc load*(a: int) =
    discard  # TODO: in load
a.cr: |
  def load(a : Int32) : Nil
    # TODO: in load
  end
tool: |
  #!/usr/bin/env python3
  def main():
      pass  # TODO: in main
a.yaml: |
  # TODO: in none
