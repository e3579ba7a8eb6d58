function toggleMenu(id) {
  menu = document.getElementById(id);
  if (menu) menu.classList.toggle('open');
}
