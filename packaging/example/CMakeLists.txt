# A project that uses the library: an installed one, or with -DTULIPA_URL=... one from a git repository.
cmake_minimum_required(VERSION 3.25)
project(example LANGUAGES CXX)

if(TULIPA_URL)
  include(FetchContent)
  FetchContent_Declare(tulipa GIT_REPOSITORY ${TULIPA_URL} GIT_TAG ${TULIPA_TAG})
  FetchContent_MakeAvailable(tulipa)
else()
  find_package(tulipa 0.1 REQUIRED)
endif()

add_executable(example example.cpp)
target_link_libraries(example PRIVATE tulipa::tulipa)
